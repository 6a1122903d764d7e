/* The CSI that a timeline has seen, and the confirmations that wait for some. */
#ifndef VL_AUDIT_REPORTS_H
#define VL_AUDIT_REPORTS_H

#include "audit/time_checks.h"

/*@ requires \valid(reports);
    assigns *reports; */
void vl_reports_init(vl_state_reports *reports);

/*@ requires \valid(reports);
    assigns *reports; */
void vl_reports_forget_all(vl_state_reports *reports);

/* Returns the report's place. */
/*@ requires \valid(reports);
    assigns *reports; */
uint16_t vl_reports_add(vl_state_reports *reports, vl_sighting seen, uint32_t now, uint32_t turned_at,
                        vl_csi_info report);

/* The message's RNTI now belongs to another UE. TS 36.321 5.1.4 and 5.1.5. */
/*@ requires \valid(reports);
    assigns *reports; */
void vl_reports_reassign(vl_event e, vl_state_reports *reports);

/* Fills `outcome->confirmation`, or tells why there is none, or lets the message wait. */
/*@ requires \valid(reports) && \valid(outcome);
    assigns *reports, *outcome; */
void vl_reports_confirm(vl_event e, vl_state_reports *reports, vl_outcome *outcome);

/*@ requires \valid(reports) && \valid(overdue);
    assigns *reports, *overdue; */
bool vl_reports_overdue(vl_state_reports *reports, uint16_t rnti, uint32_t now, vl_overdue *overdue);

/*@ assigns \nothing; */
static inline uint8_t vl_confirming_field(uint8_t format)
{
    return format == VL_DCI_1B ? VL_DCI_PMI_CONFIRMATION : VL_DCI_PRECODING_INFO;
}

#endif
