/* The UEs that a timeline follows. When the table is full, the one that has been silent longest is forgotten. */
#ifndef VL_AUDIT_UE_TABLE_H
#define VL_AUDIT_UE_TABLE_H

#include <verilte/timeline_state.h>

/* The place of a UE's state for one serving cell. The state is empty if the UE is new or `now` is before its last
   message. [REQ-TIME-MEMORY] [REQ-TIME-BACKWARDS] */
/*@ requires \valid(ues);
    assigns *ues;
    ensures 0 <= \result < VL_TIMELINE_UES; */
int32_t vl_ue_place(vl_state_ues *ues, uint16_t rnti, uint8_t cell, uint32_t now);

/*@ requires \valid(ues);
    assigns *ues; */
void vl_ues_forget_all(vl_state_ues *ues);

#endif
