/* From an allocation type and its value to resource blocks. */
#ifndef VL_DCI_ALLOCATION_H
#define VL_DCI_ALLOCATION_H

#include <verilte/status.h>

#include "dci/coding.h"

/* A resource indication value counts in steps, which are single blocks but in format 1C. */
/*@ requires 0 <= steps <= 110;
    assigns \nothing;
    ensures \result == InRbs(c, steps) && steps <= \result <= 4 * steps; */
int32_t vl_dci_steps_in_rbs(vl_dci_config c, int32_t steps);

/*@ requires Config(c) && Offers(c, type);
    assigns \nothing;
    ensures \result == RivRange(c, type) && 1 <= \result <= 110; */
int32_t vl_dci_riv_range(vl_dci_config c, int32_t type);

/*@ requires Coding(c, x);
    assigns \nothing;
    ensures \result == ValueStatus(c, x.type, x.value); */
vl_status vl_coding_status(vl_dci_config c, vl_coding x);

/*@ requires Coding(c, x) && ValueStatus(c, x.type, x.value) == VL_OK;
    assigns \nothing;
    ensures IsAllocation(\result, c, x.type, x.value) && InBand(\result, Band(c)); */
vl_allocation vl_coding_allocation(vl_dci_config c, vl_coding x);

typedef struct {
    vl_status status;
    vl_allocation allocation; /* all zero unless the status is VL_OK */
} vl_allocation_result;

/*@ requires Config(c) && \valid_read(msg);
    assigns \nothing;
    ensures \result.status == AllocationStatus(c, msg) && 0 <= \result.status < VL_STATUS_COUNT;
    ensures \result.status == VL_OK ==> Names(c, msg, \result.allocation);
    ensures \result.status != VL_OK ==> \result.allocation.n_prb == 0; */
vl_allocation_result vl_dci_read_allocation(vl_dci_config c, const vl_msg *msg);

#endif
