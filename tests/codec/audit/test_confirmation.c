/* PMI confirmation: which report, which precoders, and the rules. */
#include "support/timeline_check.h"

#include <string.h>
#include <verilte/csi.h>
#include <verilte/tracker.h>

#define NO_REPORT "dci.pmi_confirmation.no_report!"
#define UNCHECKED "dci.pmi_confirmation.unchecked"
#define FORMAT_2(count) CONFIG(VL_DCI_2, 50, .ports = (count))
#define WIDEBAND(pmi) MSG([VL_CSI_WIDEBAND_PMI] = (pmi))

static vl_outcome confirm(uint32_t time, uint16_t rnti, const char *rules)
{
    return send_dci(time, rnti, FORMAT_2(2), FIRST_BLOCK([VL_DCI_PRECODING_INFO] = 5), rules);
}

static uint64_t report(uint32_t time, uint16_t rnti)
{
    (void)send_csi(time, rnti, REPORT(3_1, .ports = 2), WIDEBAND(1));
    return next_sighting.tag;
}

static void periodic(uint32_t time, uint16_t rnti)
{
    const vl_csi_config config = {.mode = VL_CSI_MODE_1_1, .type = VL_CSI_TYPE_2, .n_rb_dl = 50, .ports = 2};
    cr_assert_eq(send_csi(time, rnti, config, WIDEBAND(2)).place, VL_NO_PLACE);
}

Test(confirmation, n_minus_3_is_too_late_and_n_minus_4_is_not, .description = "REQ-PMI-LATEST REQ-TIME-WRAP")
{
    for (uint32_t time = 10230; time < 10245; time++) {
        start_trace(SNIFFED);
        const uint64_t tag = report(time, UE);
        cr_assert_not(confirm(time + 3, UE, NO_REPORT).confirmation.found);
        const vl_confirmation found = confirm(time + 4, UE, "").confirmation;
        cr_assert(found.found && found.precodes && found.tag == tag && found.age == 4);
    }
}

Test(confirmation, neither_a_periodic_report_nor_that_of_another_ue_counts, .description = "REQ-PMI-LATEST")
{
    start_trace(SNIFFED);
    (void)report(10, OTHER_UE);
    periodic(11, UE);
    (void)confirm(20, UE, NO_REPORT);
    const uint64_t tag = report(21, UE);
    periodic(22, UE);
    (void)report(23, OTHER_UE);
    for (uint32_t time = 27; time <= 30; time++) {
        (void)report(time, UE);
    }
    cr_assert_eq(confirm(30, UE, "").confirmation.tag, tag);
}

Test(confirmation, the_carrier_indicator_picks_the_cell, .description = "REQ-PMI-LATEST")
{
    const vl_dci_config config = CONFIG(VL_DCI_1B, 50, .ports = 2, .carrier_indicator = true);
    start_trace(SNIFFED);
    next_sighting.cell = 3;
    const uint64_t tag = report(10, UE);
    next_sighting.cell = 0;
    (void)report(11, UE);
    const vl_msg third = MSG([VL_DCI_PMI_CONFIRMATION] = 1, [VL_DCI_CARRIER_INDICATOR] = 3);
    cr_assert_eq(send_dci(20, UE, config, third, "").confirmation.tag, tag);
    cr_assert_eq(send_dci(21, UE, config, MSG([VL_DCI_PMI_CONFIRMATION] = 1), "").confirmation.tag, tag + 1);
    (void)send_dci(22, UE, config, MSG([VL_DCI_PMI_CONFIRMATION] = 1, [VL_DCI_CARRIER_INDICATOR] = 2), NO_REPORT);
    cr_assert_not(send_dci(23, UE, config, MSG([VL_DCI_TPMI] = 1), "").confirmation.found);
}

Test(confirmation, is_judged_once_its_rnti_sends_csi, .description = "REQ-PMI-LATEST")
{
    vl_overdue overdue;
    start_trace(COMPLETE);
    const uint16_t place = confirm(20, UE, "").place;
    (void)report(30, OTHER_UE);
    cr_assert_not(vl_timeline_overdue(&timeline, OTHER_UE, &overdue) || vl_timeline_overdue(&timeline, UE, &overdue));
    periodic(40, UE);
    cr_assert(vl_timeline_overdue(&timeline, UE, &overdue) && overdue.tag == 1 && overdue.place == place);
    cr_assert_str_eq(vl_rule_at(overdue.finding.finding.rule)->name, "dci.pmi_confirmation.no_report");
    cr_assert_not(vl_timeline_overdue(&timeline, UE, &overdue));

    start_trace(COMPLETE);
    (void)confirm(20, UE, "");
    cr_assert(send_csi(16, UE, REPORT(3_1, .ports = 2), WIDEBAND(0)).backwards);
    periodic(40, UE);
    cr_assert_not(vl_timeline_overdue(&timeline, UE, &overdue));
}

Test(confirmation, a_forgotten_report_is_no_error, .description = "REQ-TIME-MEMORY REQ-TIME-BACKWARDS")
{
    start_trace(COMPLETE);
    (void)report(10, UE);
    for (uint32_t i = 0; i < VL_TRACKER_PLACES; i++) {
        (void)report(11 + i, (uint16_t)(1000 + i));
    }
    (void)confirm(3000, UE, UNCHECKED);
    (void)report(3001, UE);
    (void)confirm(1500, UE, "record.time_backwards " UNCHECKED);
}

Test(confirmation, no_silence_within_a_wrap_makes_an_error_or_names_an_older_report,
     .description = "REQ-TIME-BACKWARDS")
{
    for (uint32_t gap = 4; gap < 10240; gap += gap < 10200 ? 34 : 1) {
        start_trace(COMPLETE);
        (void)report(100, UE);
        const uint64_t tag = report(1050, UE);
        const vl_confirmation first = confirm(1050 + gap, UE, "*").confirmation;
        cr_assert(first.found ? first.tag == tag : gap > 5120, "gap %u", gap);
        const uint64_t later = report(1051 + gap, UE);
        const vl_confirmation second = confirm(2100 + gap, UE, "*").confirmation;
        cr_assert(second.found ? second.tag == later : gap >= 9240, "gap %u", gap);
    }
    start_trace(COMPLETE);
    (void)report(50, UE);
    (void)confirm(9500, UE, "record.time_backwards " UNCHECKED);
    (void)confirm(10293, UE, UNCHECKED);
    periodic(11000, OTHER_UE);
    (void)confirm(11000, OTHER_UE, NO_REPORT);
}

Test(confirmation, a_lost_report_hides_those_before_it, .description = "REQ-PMI-LATEST")
{
    start_trace(COMPLETE);
    next_sighting.lost_report = ++next_sighting.tag;
    cr_assert_eq(confirm(5, UE, UNCHECKED).findings[0].other, 1);
    const uint64_t tag = report(10, UE);
    cr_assert_eq(confirm(14, UE, "").confirmation.tag, tag);
    next_sighting.lost_report = ++next_sighting.tag;
    cr_assert_not(confirm(20, UE, UNCHECKED).confirmation.found);
}

static void reassign(uint32_t time, uint16_t rnti)
{
    (void)send_dci(time, rnti, CONFIG(VL_DCI_1A, 50, COMMON(VL_RNTI_TEMP_C)), BLOCK(4, 0), "");
}

Test(confirmation, a_new_ue_takes_nothing_from_the_last_owner_of_its_rnti, .description = "REQ-PMI-LATEST")
{
    for (int complete = SNIFFED; complete <= COMPLETE; complete++) {
        const char *rules = complete ? NO_REPORT : UNCHECKED;
        start_trace(complete);
        (void)report(10, UE);
        next_sighting.cell = 7;
        (void)report(10, UE);
        next_sighting.cell = 0;
        (void)confirm(20, OTHER_UE, "");
        reassign(100, OTHER_UE);
        reassign(101, UE);
        cr_assert_not(confirm(102, UE, rules).confirmation.found);
        const uint64_t tag = report(110, UE);
        cr_assert_eq(confirm(114, UE, "").confirmation.tag, tag);
        next_sighting.cell = 7;
        cr_assert_not(confirm(115, UE, rules).confirmation.found);
        periodic(120, OTHER_UE);
        cr_assert_not(vl_timeline_overdue(&timeline, OTHER_UE, &(vl_overdue){0}));
    }
}

/* The phases of a precoder, a port after another, and its norm: "00 26/4". */
static void expect_precoder(const vl_outcome *outcome, uint8_t prb, const char *expected)
{
    vl_precoder precoder;
    cr_assert_eq(vl_confirmed_precoder(&outcome->confirmation.report, outcome->info.precoding, prb, &precoder), VL_OK);
    char text[32] = "";
    size_t length = 0;
    for (uint8_t port = 0; port < precoder.ports; port++) {
        for (uint8_t layer = 0; layer < precoder.layers; layer++) {
            text[length++] = (char)('0' + precoder.phase[port][layer]);
        }
        text[length++] = port + 1 < precoder.ports ? ' ' : '/';
    }
    text[length] = (char)('0' + precoder.norm_sq);
    cr_assert_str_eq(text, expected, "PRB %u has %s, not %s", prb, text, expected);
}

Test(confirmation, mode_1_2_gives_each_subband_its_own, .description = "REQ-PMI-PRECODER")
{
    start_trace(COMPLETE);
    (void)send_csi(0, UE, REPORT(1_2, .ports = 2), MSG([VL_CSI_SUBBAND_PMI + 1] = 2, [VL_CSI_SUBBAND_PMI + 8] = 3));
    const vl_outcome outcome = confirm(4, UE, "");
    expect_precoder(&outcome, 5, "0 0/2");
    expect_precoder(&outcome, 6, "0 2/2");
    expect_precoder(&outcome, 11, "0 2/2");
    expect_precoder(&outcome, 12, "0 0/2");
    expect_precoder(&outcome, 49, "0 6/2");
}

/* Positions index 0 is the last 5 of the 17 subbands of 3 PRBs. */
Test(confirmation, mode_2_2_gives_the_selected_subbands_their_own, .description = "REQ-PMI-PRECODER")
{
    start_trace(COMPLETE);
    (void)send_csi(0, UE, REPORT(2_2, .ports = 2), MSG([VL_CSI_WIDEBAND_PMI] = 1, [VL_CSI_SUBBAND_PMI] = 2));
    const vl_outcome outcome = confirm(4, UE, "");
    expect_precoder(&outcome, 35, "0 4/2");
    expect_precoder(&outcome, 36, "0 2/2");
}

Test(confirmation, values_5_and_6_take_a_scaled_column_of_rank_2, .description = "REQ-PMI-PRECODER")
{
    start_trace(COMPLETE);
    (void)send_csi(0, UE, REPORT(3_1, .ports = 2, .rank = 2), WIDEBAND(1));
    vl_outcome outcome = send_dci(4, UE, FORMAT_2(2), BOTH_BLOCKS([VL_DCI_PRECODING_INFO] = 2), "");
    expect_precoder(&outcome, 0, "00 26/4");
    outcome = confirm(5, UE, "");
    expect_precoder(&outcome, 0, "0 2/2");
    outcome = send_dci(6, UE, FORMAT_2(2), FIRST_BLOCK([VL_DCI_PRECODING_INFO] = 6), "");
    expect_precoder(&outcome, 0, "0 6/2");
    (void)report(7, UE);
    outcome = send_dci(11, UE, FORMAT_2(2), FIRST_BLOCK([VL_DCI_PRECODING_INFO] = 6), "");
    expect_precoder(&outcome, 0, "0 4/2");
}

Test(confirmation, the_rank_must_fit_the_layers, .description = "REQ-PMI-PRECODER")
{
    static const uint32_t values[] = {0, 17, 16, 33, 50};
    for (uint8_t rank = 1; rank <= 4; rank++) {
        for (uint8_t layers = 1; layers <= 4; layers++) {
            start_trace(SNIFFED);
            (void)send_csi(0, UE, REPORT(3_1, .ports = 4, .rank = rank), WIDEBAND(9));
            const vl_msg msg = BOTH_BLOCKS([VL_DCI_PRECODING_INFO] = values[layers], [VL_DCI_TB2_RV] = layers == 1);
            const char *rules = rank == layers ? "" : "dci.pmi_confirmation.rank";
            cr_assert_eq(send_dci(4, UE, FORMAT_2(4), msg, rules).confirmation.precodes, rank == layers);
        }
    }
    start_trace(COMPLETE);
    (void)report(0, UE);
    (void)send_dci(4, UE, FORMAT_2(2), BOTH_BLOCKS([VL_DCI_PRECODING_INFO] = 2), "dci.pmi_confirmation.rank!");
    (void)send_csi(5, UE, REPORT(3_1, .ports = 2, .rank = 2), WIDEBAND(0));
    (void)send_dci(9, UE, CONFIG(VL_DCI_1B, 50, .ports = 2), MSG([VL_DCI_PMI_CONFIRMATION] = 1, [VL_DCI_NDI] = 1),
                   "dci.pmi_confirmation.rank!");
}

Test(confirmation, modes_2_0_and_3_0_and_other_ports_give_no_pmi, .description = "REQ-PMI-PRECODER")
{
    const vl_csi_config reports[] = {REPORT(2_0, .ports = 2), REPORT(3_0, .ports = 2), REPORT(3_1, .ports = 4)};
    for (size_t i = 0; i < LENGTH(reports); i++) {
        start_trace(i > 0);
        (void)report(0, UE);
        (void)send_csi(1, UE, reports[i], MSG(0));
        const vl_outcome outcome =
            confirm(5, UE, i > 0 ? "dci.pmi_confirmation.no_pmi!" : "dci.pmi_confirmation.no_pmi");
        cr_assert(outcome.confirmation.tag == 2 && !outcome.confirmation.precodes);
    }
}

Test(confirmation, the_restriction_bars_the_precoders_of_allocated_prbs, .description = "REQ-PMI-SUBSET")
{
    start_trace(COMPLETE);
    next_sighting.restricted = true;
    next_sighting.codebook_subset = 0x1D; /* all but a_1 and a_5 */
    (void)send_csi(0, UE, REPORT(1_2, .ports = 2, .rank = 2), MSG([VL_CSI_SUBBAND_PMI] = 1));
    (void)confirm(4, UE, "");
    const vl_msg low = MSG([VL_DCI_RB_ASSIGNMENT] = 1U << 16, [VL_DCI_PRECODING_INFO] = 2, [VL_DCI_HARQ_PROCESS] = 1);
    (void)send_dci(5, UE, FORMAT_2(2), low, "dci.precoding.restricted!");
    (void)send_dci(6, UE, FORMAT_2(2), FIRST_BLOCK([VL_DCI_PRECODING_INFO] = 2), "dci.precoding.restricted");
    (void)send_dci(7, UE, FORMAT_2(2), FIRST_BLOCK([VL_DCI_PRECODING_INFO] = 3), "");
    (void)send_dci(8, UE, FORMAT_2(2), FIRST_BLOCK([VL_DCI_PRECODING_INFO] = 0), "");

    next_sighting.codebook_subset = UINT64_C(1) << (16 * 2 + 7);
    (void)send_dci(9, OTHER_UE, FORMAT_2(4), BOTH_BLOCKS([VL_DCI_PRECODING_INFO] = 17 + 7), "");
    (void)send_dci(10, OTHER_UE, FORMAT_2(4), BOTH_BLOCKS([VL_DCI_PRECODING_INFO] = 17 + 8),
                   "dci.precoding.restricted");
}
