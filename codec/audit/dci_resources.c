/* Checks on the resource blocks that a DCI allocates. */
#include "audit/dci_checks.h"
#include "bits/word.h"
#include "dci/classes.h"
#include "dci/coding.h"
#include "dci/hopping.h"
#include "dci/widths.h"

enum { MAX_DISTRIBUTED_VRBS = 16 }; /* [REQ-RA-DISTRIBUTED-LIMIT] */

/*@ requires \valid_read(msg);
    assigns \nothing; */
static const char *allocation_clause(vl_dci_config c, const vl_msg *msg)
{
    const bool type_1 = msg->field[VL_DCI_RA_TYPE] != 0;
    if (vl_has_bitmap(c.format)) {
        return type_1 ? "36.213 7.1.6.2" : "36.213 7.1.6.1";
    }
    if (!vl_is_uplink(c.format)) {
        return "36.213 7.1.6.3";
    }
    if (type_1) {
        return "36.213 8.1.2";
    }
    return msg->field[VL_DCI_HOPPING] != 0 ? "36.213 8.4" : "36.213 8.1.1";
}

vl_verdict vl_check_allocation(const vl_dci_facts *f)
{
    const vl_dci_config c = f->config;
    const uint8_t status = f->info.allocation_status;
    if (status != VL_OK) {
        return vl_broken_if(status != VL_NOT_IN_FORMAT, VL_DCI_RB_ASSIGNMENT, allocation_clause(c, &f->msg),
                            vl_status_text((vl_status)status));
    }
    const bool limited = vl_is_compact(c.format) && !vl_is_broadcast_1a(c) && c.n_rb_dl >= 50;
    return vl_broken_if(limited && vl_is_distributed(f->info.allocation.type) &&
                            f->info.allocation.n_prb > MAX_DISTRIBUTED_VRBS,
                        VL_DCI_RB_ASSIGNMENT, "36.213 7.1.6.3", "one UE is given more than 16 distributed VRBs");
}

/*@ requires 2 <= factor <= 5 && 1 <= number;
    assigns \nothing;
    ensures 1 <= \result; */
static int32_t without_factor(int32_t number, int32_t factor)
{
    /*@ loop invariant 1 <= number;
        loop assigns number;
        loop variant number; */
    while (number >= factor && number % factor == 0) {
        number /= factor;
    }
    return number;
}

vl_verdict vl_check_uplink_prb_count(const vl_dci_facts *f)
{
    const int32_t n_prb = f->info.allocation.n_prb;
    if (!vl_is_uplink(f->config.format) || n_prb == 0) {
        return vl_holds();
    }
    return vl_broken_if(without_factor(without_factor(without_factor(n_prb, 2), 3), 5) != 1, VL_DCI_RB_ASSIGNMENT, NULL,
                        "the number of PRBs has a prime factor above 5");
}

vl_verdict vl_check_hopping_length(const vl_dci_facts *f)
{
    const int32_t n = f->config.n_rb_ul;
    if (!vl_is_hopping(f->info.allocation.type)) {
        return vl_holds();
    }
    const int32_t longest = vl_pow2(vl_riv_bits(n) - vl_hopping_bits(n)) / n;
    return vl_broken_if(f->info.allocation.n_prb > longest, VL_DCI_RB_ASSIGNMENT, NULL,
                        "the allocation is longer than a hopping one may be");
}
