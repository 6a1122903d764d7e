/* When data and acknowledgements follow a DCI. Times are counts of subframes whose last digit is the subframe number. */
#ifndef VL_CELL_HARQ_TIMING_H
#define VL_CELL_HARQ_TIMING_H

#include <verilte/dci_types.h>

enum { VL_NEVER = -1 };

/* The PUSCH of a grant, or VL_NEVER. In TDD configuration 0 a grant can have two: `which` is 0 for that of the UL
   index's top bit, and 1 for the other. TS 36.213 8.0. [REQ-HARQ-UPLINK] */
/*@ requires c.tdd_config <= 6;
    assigns \nothing;
    ensures VL_NEVER <= \result <= time + 255; */
int64_t vl_pusch_time(vl_dci_config c, uint32_t time, uint32_t ul_index, int32_t which);

/* Uplink HARQ processes take the uplink subframes in turn. Which is number 0 is arbitrary.
   TS 36.213 Table 8-1. [REQ-HARQ-UPLINK] */
/*@ requires c.tdd_config <= 6 && 0 <= pusch_time <= 0xFFFFFFFFF;
    assigns \nothing;
    ensures 0 <= \result < 8; */
int32_t vl_uplink_process(vl_dci_config c, int64_t pusch_time);

/* The TDD subframe that acknowledges an assignment, or VL_NEVER. TS 36.213 Table 10.1.3.1-1. [REQ-DAI] */
/*@ requires config <= 6;
    assigns \nothing;
    ensures VL_NEVER <= \result <= time + 255; */
int64_t vl_tdd_ack_time(uint8_t config, uint32_t time);

#endif
