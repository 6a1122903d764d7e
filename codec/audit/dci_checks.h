/* One check for each rule that a single DCI can break. */
#ifndef VL_AUDIT_DCI_CHECKS_H
#define VL_AUDIT_DCI_CHECKS_H

#include <stddef.h>
#include <verilte/dci.h>

/* What the checks look at. Unless `unpacked` is VL_OK, `used`, `msg` and `info` hold nothing. */
typedef struct {
    vl_dci_config config;
    vl_status unpacked;
    vl_payload payload;
    uint8_t used; /* the payload's bits that are not padding */
    vl_msg msg;
    vl_dci_info info;
} vl_dci_facts;

typedef struct {
    const char *reason; /* NULL if the rule holds */
    const char *clause; /* NULL for the rule's own */
    uint8_t field;
} vl_verdict;

/*@ assigns \nothing; */
static inline vl_verdict vl_broken_if(bool broken, uint8_t field, const char *clause, const char *reason)
{
    const vl_verdict verdict = {broken ? reason : NULL, clause, field};
    return verdict;
}

/*@ assigns \nothing; */
static inline vl_verdict vl_holds(void)
{
    return vl_broken_if(false, VL_NO_FIELD, NULL, NULL);
}

/*@ predicate Facts{L}(vl_dci_facts *f) = \valid_read(f) && Config(f->config); */

/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_rnti_value(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_rnti_format(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_search_space(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_subframe(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_size(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_format_flag(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_padding(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_allocation(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_uplink_prb_count(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_hopping_length(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_precoding(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_antenna_ports(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_none_enabled(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_broadcast_mcs(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_harq_process(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_prach_mask(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_sps_validation(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_sps_scheme(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_sps_cell(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_ul_index(const vl_dci_facts *f);
/*@ requires Facts(f); assigns \nothing; */
vl_verdict vl_check_reserved_bits(const vl_dci_facts *f);

#endif
