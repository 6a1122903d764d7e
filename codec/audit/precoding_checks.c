/* Whether a confirmed report suits its message, and whether precoders are within the codebook subset. */
#include <verilte/csi.h>
#include <verilte/tracker.h>

#include "audit/reports.h"
#include "bits/word.h"
#include "dci/classes.h"

/* TS 36.213 Table 7.2-1b. */
uint8_t vl_codebook_subset_size(const vl_dci_config *config)
{
    if (config->format == VL_DCI_2) {
        return config->ports == 2 ? 6 : 64;
    }
    if (config->format == VL_DCI_1B || config->format == VL_DCI_1D) {
        return config->ports == 2 ? 4 : 16;
    }
    return 0;
}

/* TS 36.213 7.2 and Table 7.2-1c. Modes 5 and 6 have the first bits of mode 4's bitmap. [REQ-PMI-SUBSET] */
/*@ assigns \nothing; */
static bool is_barred(vl_event e, uint8_t layers, uint8_t index)
{
    const int32_t bit = (e.config.ports == 2 ? 3 : 16) * (layers - 1) + index;
    return e.seen.restricted && bit >= 0 && bit < 64 && !vl_bit(e.seen.codebook_subset, bit);
}

/*@ requires \valid_read(report);
    assigns \nothing; */
static bool confirms_barred(vl_event e, const vl_csi_info *report)
{
    /*@ loop invariant 0 <= prb <= VL_MAX_RB;
        loop assigns prb;
        loop variant VL_MAX_RB - prb; */
    for (uint32_t prb = 0; prb < VL_MAX_RB; prb++) {
        if ((vl_bits_test(e.info.allocation.prbs[0], prb) || vl_bits_test(e.info.allocation.prbs[1], prb)) &&
            is_barred(e, report->rank, vl_csi_index_at(report, (uint8_t)prb))) {
            return true;
        }
    }
    return false;
}

/* Whether the report gives precoders. One that was missed could be the report that is meant. [REQ-PMI-PRECODER] */
/*@ requires \valid(outcome);
    assigns *outcome; */
static bool judge_report(vl_event e, vl_csi_info report, uint64_t tag, vl_outcome *outcome)
{
    vl_precoder precoder;
    const vl_status status = vl_confirmed_precoder(&report, e.info.precoding, 0, &precoder);
    vl_breach breach = {"the confirmed report names no PMI", vl_confirming_field(e.config.format), e.complete, tag};
    uint8_t rule = VL_RULE_NO_PMI;
    if (status == VL_NOT_IN_REPORT) {
        vl_find(outcome, rule, breach);
        return false;
    }
    if (report.ports != e.config.ports || report.n_rb_dl != e.config.n_rb_dl) {
        breach.reason = "the PMI of the confirmed report is for other antenna ports or another bandwidth";
    } else if (status != VL_OK) {
        breach.reason = "the rank of the confirmed report does not fit the layers";
        rule = VL_RULE_RANK;
    } else {
        if (e.seen.restricted && confirms_barred(e, &report)) {
            breach.reason = "a confirmed precoder is outside the codebook subset";
            vl_find(outcome, VL_RULE_RESTRICTED, breach);
        }
        return true;
    }
    vl_find(outcome, rule, breach);
    return false;
}

void vl_follow_precoding(vl_event e, vl_state_reports *reports, vl_outcome *outcome)
{
    const vl_precoding precoding = e.info.precoding;
    if (vl_is_uplink(e.config.format) || precoding.scheme < VL_PRECODING_TPMI) {
        return;
    }
    if (precoding.scheme == VL_PRECODING_TPMI) {
        /* The restriction binds the UE's reports. For the eNB's own choice it is only what the UE may expect. */
        if (is_barred(e, precoding.layers, precoding.tpmi)) {
            const vl_breach breach = {"the TPMI is outside the codebook subset",
                                      e.config.format == VL_DCI_2 ? VL_DCI_PRECODING_INFO : VL_DCI_TPMI, false, 0};
            vl_find(outcome, VL_RULE_RESTRICTED, breach);
        }
        return;
    }
    vl_reports_confirm(e, reports, outcome);
    if (outcome->confirmation.found) {
        const bool precodes = judge_report(e, outcome->confirmation.report, outcome->confirmation.tag, outcome);
        outcome->confirmation.precodes = precodes;
    }
}
