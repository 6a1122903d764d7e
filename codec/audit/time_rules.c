/* The rules over time, a row each, and how a breach of one becomes a finding. */
#include "audit/csi_rules.h"
#include "audit/time_checks.h"

static const vl_rule RULES[VL_TIME_RULE_COUNT] = {
    [VL_RULE_BACKWARDS] = {"record.time_backwards", "36.211 4", VL_WARNING, "Records come in the order of time.",
                           "REQ-TIME-BACKWARDS"},
    [VL_RULE_NO_REPORT] = {"dci.pmi_confirmation.no_report", "36.212 5.3.3.1.3A, 5.3.3.1.5", VL_ERROR,
                           "A PMI is confirmed only after an aperiodic report, sent at least 4 subframes before.",
                           "REQ-PMI-LATEST"},
    [VL_RULE_UNKNOWN_REPORT] = {"dci.pmi_confirmation.unchecked", "36.212 5.3.3.1.3A, 5.3.3.1.5", VL_WARNING,
                                "The audit can tell which report a confirmation refers to.", "REQ-TIME-MEMORY"},
    [VL_RULE_NO_PMI] = {"dci.pmi_confirmation.no_pmi", "36.212 5.3.3.1.3A, 5.3.3.1.5", VL_WARNING,
                        "The confirmed report has a PMI for the cell's ports and bandwidth.", "REQ-PMI-PRECODER"},
    [VL_RULE_RANK] = {"dci.pmi_confirmation.rank", "36.212 5.3.3.1.3A, 5.3.3.1.5", VL_WARNING,
                      "The rank of the confirmed report fits the layers.", "REQ-PMI-PRECODER"},
    [VL_RULE_RESTRICTED] = {"dci.precoding.restricted", "36.213 7.2", VL_WARNING,
                            "Every precoder is within the UE's codebook subset restriction.", "REQ-PMI-SUBSET"},
    [VL_RULE_NO_FIRST_TRANSMISSION] = {"dci.harq.no_first_transmission", "36.213 7.1.7.2, 8.6.2", VL_WARNING,
                                       "MCS 29 to 31 retransmits the block that its HARQ process holds, with its NDI.",
                                       "REQ-HARQ-NDI"},
    [VL_RULE_TBS_CHANGED] = {"dci.harq.tbs_changed", "36.321 5.3.2.2, 5.4.2.1", VL_WARNING,
                             "A retransmission has the size of its transport block.", "REQ-HARQ-TBS"},
    [VL_RULE_LAYERS] = {"dci.harq.layers", "36.212 5.3.3.1.5, 5.3.3.1.5A, 5.3.3.1.5C, 5.3.3.1.8", VL_WARNING,
                        "One codeword on several layers retransmits a block that was sent on as many.",
                        "REQ-HARQ-LAYERS"},
    [VL_RULE_UPLINK_TIMING] = {"dci.harq.uplink_timing", "36.213 8.0", VL_WARNING,
                               "An uplink retransmission is granted in a subframe of its block's HARQ process.",
                               "REQ-HARQ-UPLINK"},
    [VL_RULE_GRANT_SUBFRAME] = {"dci.subframe.zero", "36.213 8.0", VL_WARNING,
                                "Subframe 0 carries an uplink grant only in TDD configurations 0, 3 and 6, and in FDD.",
                                "REQ-DCI-GRANT-SUBFRAME"},
    [VL_RULE_DOWNLINK_DAI] = {"dci.dai.downlink", "36.213 7.3", VL_WARNING,
                              "An assignment's DAI counts the assignments so far that one subframe acknowledges.",
                              "REQ-DAI"},
    [VL_RULE_UPLINK_DAI] = {"dci.dai.uplink", "36.213 7.3", VL_WARNING,
                            "A grant's DAI is the number of assignments that its PUSCH acknowledges.", "REQ-DAI"},
    [VL_RULE_SPS_INACTIVE] = {"dci.sps.inactive", "36.213 9.2; 36.321 5.10", VL_WARNING,
                              "An SPS retransmission or release follows an activation.", "REQ-SPS-STATE"},
    [VL_RULE_OVERLAP] = {"dci.allocation.overlap", "36.213 7.1.6, 8.1", VL_WARNING,
                         "No PRB is given twice in one subframe, but for multi-user MIMO.", "REQ-RA-OVERLAP"},
    [VL_RULE_SECOND_ASSIGNMENT] = {"dci.harq.second_assignment", "36.321 5.3.2.1", VL_WARNING,
                                   "A UE gets at most one assignment for a serving cell in a subframe.",
                                   "REQ-HARQ-ONE"},
};

const vl_rule *vl_time_rule_at(int32_t index)
{
    return &RULES[index];
}

vl_timed_finding vl_timed_finding_of(uint8_t rule, vl_breach breach)
{
    const uint8_t number = (uint8_t)(vl_rule_count() - VL_CSI_RULE_COUNT - VL_TIME_RULE_COUNT + rule);
    vl_timed_finding found = {{number, breach.field, RULES[rule].clause, breach.reason}, VL_ERROR, breach.other};
    if (!breach.proven) {
        found.severity = RULES[rule].severity;
    }
    return found;
}

void vl_find(vl_outcome *outcome, uint8_t rule, vl_breach breach)
{
    const vl_timed_finding found = vl_timed_finding_of(rule, breach);
    const int32_t count = outcome->count;
    if (count >= VL_MAX_FINDINGS) {
        return;
    }
    /*@ loop invariant 0 <= i <= count;
        loop assigns i;
        loop variant count - i; */
    for (int32_t i = 0; i < count; i++) {
        if (outcome->findings[i].finding.rule == found.finding.rule) {
            return;
        }
    }
    outcome->findings[count] = found;
    outcome->count = (uint8_t)(count + 1);
}
