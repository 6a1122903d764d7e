/* The list of rules. Their names are a contract with users. */
#include "support/audit_check.h"

#include <string.h>

static const vl_rule *rule_named(const char *name)
{
    for (uint8_t i = 0; i < vl_rule_count(); i++) {
        if (strcmp(vl_rule_at(i)->name, name) == 0) {
            return vl_rule_at(i);
        }
    }
    cr_assert_fail("no rule %s", name);
    return vl_rule_at(0);
}

Test(rule_list, names_and_severities_stay, .description = "REQ-API-NAMES")
{
    static const char *const errors[] = {"record.mismatch",
                                         "dci.size",
                                         "dci.format_flag",
                                         "dci.padding",
                                         "dci.allocation",
                                         "dci.uplink.prb_count",
                                         "dci.hopping.length",
                                         "dci.precoding.reserved",
                                         "dci.antenna_ports.reserved",
                                         "dci.tb.none_enabled",
                                         "dci.broadcast.mcs",
                                         "dci.harq_process",
                                         "dci.prach_mask.reserved",
                                         "dci.sps.validation",
                                         "dci.sps.scheme",
                                         "dci.sps.cell",
                                         "dci.rnti.format",
                                         "dci.rnti.value",
                                         "dci.search_space",
                                         "dci.subframe",
                                         "dci.pmi_confirmation.no_report",
                                         "csi.size",
                                         "csi.subband_positions",
                                         "csi.subband_label",
                                         "csi.rank",
                                         "csi.bandwidth",
                                         "csi.transmission_mode"};
    static const char *const warnings[] = {"dci.ul_index",
                                           "dci.reserved_bits",
                                           "record.time_backwards",
                                           "dci.pmi_confirmation.unchecked",
                                           "dci.pmi_confirmation.no_pmi",
                                           "dci.pmi_confirmation.rank",
                                           "dci.precoding.restricted",
                                           "dci.harq.no_first_transmission",
                                           "dci.harq.tbs_changed",
                                           "dci.harq.layers",
                                           "dci.harq.uplink_timing",
                                           "dci.subframe.zero",
                                           "dci.dai.downlink",
                                           "dci.dai.uplink",
                                           "dci.sps.inactive",
                                           "dci.allocation.overlap",
                                           "dci.harq.second_assignment",
                                           "csi.cqi.range"};
    for (size_t i = 0; i < LENGTH(errors); i++) {
        cr_assert_eq(rule_named(errors[i])->severity, VL_ERROR, "%s", errors[i]);
    }
    for (size_t i = 0; i < LENGTH(warnings); i++) {
        cr_assert_eq(rule_named(warnings[i])->severity, VL_WARNING, "%s", warnings[i]);
    }
    cr_assert_eq(vl_rule_count(), LENGTH(errors) + LENGTH(warnings), "a new rule needs its tests, and a place here");
    cr_assert_str_eq(vl_rule_at(VL_RULE_RECORD_MISMATCH)->name, "record.mismatch");
}

Test(rule_list, every_rule_has_a_clause_a_sentence_and_a_requirement, .description = "REQ-API-NAMES")
{
    for (uint32_t i = 0; i <= UINT8_MAX; i++) {
        const vl_rule *rule = vl_rule_at((uint8_t)i);
        cr_assert_eq(rule != NULL, i < vl_rule_count());
        if (rule != NULL) {
            cr_assert(i == VL_RULE_RECORD_MISMATCH || strncmp(rule->clause, "36.", 3) == 0, "%s", rule->name);
            cr_assert(rule->clause != NULL && strlen(rule->sentence) > 10, "%s", rule->name);
            cr_assert_eq(strncmp(rule->requirement, "REQ", 3), 0, "%s", rule->name);
        }
    }
}
