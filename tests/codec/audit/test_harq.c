/* HARQ processes and semi-persistent scheduling. */
#include "support/timeline_check.h"

#define NO_FIRST "dci.harq.no_first_transmission"
#define DOWN CONFIG(VL_DCI_1A, 50)
#define UP CONFIG(VL_DCI_0, 50)

static uint32_t tbs_of(uint32_t time, vl_dci_config config, vl_msg msg, const char *rules)
{
    return send_dci(time, UE, config, msg, rules).info.blocks[0].tbs;
}

Test(harq, a_retransmission_takes_its_size_from_its_own_process, .description = "REQ-HARQ-TBS REQ-HARQ-NDI")
{
    start_trace(COMPLETE);
    (void)tbs_of(10236, DOWN, BLOCK_WITH(4, 0, [VL_DCI_HARQ_PROCESS] = 2), "");
    (void)tbs_of(10237, DOWN, BLOCK_WITH(5, 0, [VL_DCI_HARQ_PROCESS] = 3), "");
    (void)send_dci(10238, OTHER_UE, DOWN, BLOCK_WITH(9, 0, [VL_DCI_HARQ_PROCESS] = 2), "");
    cr_assert_eq(tbs_of(10244, DOWN, BLOCK_WITH(29, 0, [VL_DCI_HARQ_PROCESS] = 2), ""), 56);
    cr_assert_eq(tbs_of(10245, DOWN, BLOCK_WITH(31, 0, [VL_DCI_HARQ_PROCESS] = 3), ""), 72);
    cr_assert_eq(tbs_of(10246, DOWN, BLOCK_WITH(30, 0, [VL_DCI_HARQ_PROCESS] = 4), NO_FIRST "!"), 0);
    cr_assert_eq(tbs_of(10252, DOWN, BLOCK_WITH(29, 1, [VL_DCI_HARQ_PROCESS] = 2), NO_FIRST "!"), 0);
    cr_assert_eq(tbs_of(10260, DOWN, BLOCK_WITH(29, 1, [VL_DCI_HARQ_PROCESS] = 2), ""), 0);
}

Test(harq, each_block_is_followed_apart_whatever_the_codeword, .description = "REQ-HARQ-TBS")
{
    const vl_dci_config config = CONFIG(VL_DCI_2A, 50, .ports = 2);
    start_trace(COMPLETE);
    const vl_dci_info first = send_dci(0, UE, config, BOTH_BLOCKS([VL_DCI_TB1_MCS] = 4, [VL_DCI_TB2_MCS] = 9), "").info;
    const vl_msg swapped = BOTH_BLOCKS([VL_DCI_TB1_MCS] = 29, [VL_DCI_TB2_MCS] = 29, [VL_DCI_SWAP] = 1);
    const vl_dci_info again = send_dci(8, UE, config, swapped, "").info;
    cr_assert(first.blocks[0].tbs == 120 && again.blocks[0].tbs == 120 && again.blocks[1].tbs == 296);
    cr_assert_eq(
        send_dci(16, UE, config, BOTH_BLOCKS([VL_DCI_TB1_RV] = 1, [VL_DCI_TB2_MCS] = 30), "").info.blocks[1].tbs, 296);
    cr_assert_eq(tbs_of(24, DOWN, BLOCK(29, 0), ""), 120);
}

Test(harq, a_sniffed_trace_gets_warnings_and_no_stale_size, .description = "REQ-HARQ-NDI")
{
    start_trace(SNIFFED);
    (void)tbs_of(0, DOWN, BLOCK(29, 0), NO_FIRST);
    (void)tbs_of(8, DOWN, BLOCK(4, 1), "");
    cr_assert_eq(tbs_of(508, DOWN, BLOCK(29, 1), ""), 56);
    cr_assert_eq(tbs_of(1009, DOWN, BLOCK(29, 1), NO_FIRST), 0);
}

Test(harq, a_size_changes_only_with_the_ndi, .description = "REQ-HARQ-TBS")
{
    for (int complete = SNIFFED; complete <= COMPLETE; complete++) {
        start_trace(complete);
        (void)tbs_of(0, DOWN, BLOCK(9, 0), "");
        (void)tbs_of(8, DOWN, BLOCK(10, 0), ""); /* the same TBS index */
        (void)tbs_of(16, DOWN, BLOCK(4, 1), "");
        const char *rule = complete ? "dci.harq.tbs_changed!" : "dci.harq.tbs_changed";
        cr_assert_eq(send_dci(24, UE, DOWN, BLOCK(5, 1), rule).findings[0].other, 3);
        cr_assert_eq(tbs_of(32, DOWN, BLOCK(29, 1), ""), 72);
    }
}

Test(harq, what_mac_allows_is_no_error_even_in_a_complete_trace, .description = "REQ-HARQ-TBS REQ-HARQ-NDI")
{
    start_trace(COMPLETE);
    (void)tbs_of(0, UP, BLOCK(4, 0), "");
    (void)tbs_of(8, UP, BLOCK(5, 0), "dci.harq.tbs_changed!");
    (void)tbs_of(24, UP, BLOCK(4, 0), "dci.harq.tbs_changed");
    (void)tbs_of(30, DOWN, BLOCK(4, 0), "");
    (void)send_dci(31, 2, CONFIG(VL_DCI_1A, 50, COMMON(VL_RNTI_RA)), MSG(0), "");
    (void)tbs_of(40, DOWN, BLOCK(5, 0), "dci.harq.tbs_changed");
    (void)tbs_of(41, UP, BLOCK(30, 1), NO_FIRST);
    (void)send_dci(42, OTHER_UE, CONFIG(VL_DCI_0, 50, COMMON(VL_RNTI_TEMP_C)), BLOCK(30, 0), "");
    (void)send_dci(43, OTHER_UE, CONFIG(VL_DCI_1A, 50, .rnti_type = VL_RNTI_TEMP_C), BLOCK(4, 0), "");
    (void)send_dci(51, OTHER_UE, DOWN, BLOCK(5, 0), "");
}

Test(harq, one_codeword_on_two_layers_needs_a_block_that_had_two, .description = "REQ-HARQ-LAYERS")
{
    const vl_dci_config config = CONFIG(VL_DCI_2, 50, .ports = 4);
    const vl_msg second_alone = BOTH_BLOCKS([VL_DCI_TB1_RV] = 1, [VL_DCI_TB2_MCS] = 29, [VL_DCI_PRECODING_INFO] = 18);
    start_trace(COMPLETE);
    (void)send_dci(0, UE, config, BOTH_BLOCKS([VL_DCI_PRECODING_INFO] = 17), ""); /* 3 layers: 1 and 2 */
    (void)send_dci(8, UE, config, second_alone, "");
    (void)send_dci(16, UE, config, FIRST_BLOCK([VL_DCI_TB1_MCS] = 29, [VL_DCI_PRECODING_INFO] = 18),
                   "dci.harq.layers!");
    (void)send_dci(24, UE, config, FIRST_BLOCK([VL_DCI_TB1_NDI] = 1, [VL_DCI_PRECODING_INFO] = 18), "dci.harq.layers!");
    start_trace(SNIFFED);
    (void)send_dci(0, UE, CONFIG(VL_DCI_2C, 50), FIRST_BLOCK([VL_DCI_ANTENNA_PORTS] = 5), "dci.harq.layers");
}

Test(harq, an_uplink_process_comes_round_every_8_subframes, .description = "REQ-HARQ-UPLINK")
{
    start_trace(COMPLETE);
    (void)tbs_of(10235, UP, BLOCK(12, 1), "");
    const vl_dci_block block = send_dci(10243, UE, UP, BLOCK(30, 1), "").info.blocks[0];
    cr_assert(block.tbs == 176 && block.modulation_order == 4);
    cr_assert_eq(tbs_of(10251, UP, BLOCK_WITH(29, 0, [VL_DCI_CSI_REQUEST] = 1), ""), 0);
    cr_assert_eq(tbs_of(10259, UP, BLOCK(31, 1), ""), 176);
    cr_assert_eq(tbs_of(10266, UP, BLOCK(31, 1), "dci.harq.uplink_timing!"), 0);
    cr_assert_eq(tbs_of(10268, UP, BLOCK(31, 0), NO_FIRST "!"), 0);
}

Test(harq, an_uplink_block_ends_even_in_a_complete_trace, .description = "REQ-HARQ-UPLINK REQ-HARQ-NDI")
{
    start_trace(COMPLETE);
    (void)tbs_of(0, UP, BLOCK(5, 0), "");
    (void)tbs_of(400, UP, BLOCK(5, 0), ""); /* may be a new block */
    cr_assert_eq(tbs_of(560, UP, BLOCK(30, 0), ""), 72);
    cr_assert_eq(tbs_of(904, UP, BLOCK(30, 0), NO_FIRST "!"), 0);
}

/* The grants of one process, from the PHICH delays of TS 36.213 Table 9.1.2-1. Configuration 0 has a UL index. */
Test(harq, a_tdd_uplink_process_follows_its_acknowledgements, .description = "REQ-HARQ-UPLINK")
{
    static const struct {
        uint8_t config, times[7], ul_indices[7];
    } chains[] = {{0, {0, 10, 21, 35, 46, 56, 70}, {2, 1, 1, 2, 2, 1, 2}},
                  {1, {1, 11, 21, 31, 41, 51, 61}, {0}},
                  {2, {3, 13, 23, 33, 43, 53, 63}, {0}},
                  {3, {0, 10, 20, 30, 40, 50, 60}, {0}},
                  {4, {9, 19, 29, 39, 49, 59, 69}, {0}},
                  {5, {8, 18, 28, 38, 48, 58, 68}, {0}},
                  {6, {0, 11, 25, 36, 49, 60, 71}, {0}}};
    for (size_t i = 0; i < LENGTH(chains); i++) {
        start_trace(COMPLETE);
        for (size_t k = 0; k < 7; k++) {
            const vl_msg msg = BLOCK_WITH(
                k == 0 ? 4 : 30, 0, [VL_DCI_UL_INDEX] = chains[i].ul_indices[k], [VL_DCI_DAI] = i == 0 ? 0 : 3);
            cr_assert_eq(tbs_of(chains[i].times[k], CONFIG(VL_DCI_0, 50, TDD(chains[i].config)), msg, ""), 56);
        }
    }
    const vl_dci_config config = CONFIG(VL_DCI_0, 50, TDD(0));
    start_trace(COMPLETE);
    (void)tbs_of(0, config, BLOCK_WITH(4, 0, [VL_DCI_UL_INDEX] = 3), "");               /* for subframes 4 and 7 */
    cr_assert_eq(tbs_of(11, config, BLOCK_WITH(30, 0, [VL_DCI_UL_INDEX] = 3), ""), 56); /* for 17 and 18 */
    cr_assert_eq(tbs_of(21, config, BLOCK_WITH(30, 0, [VL_DCI_UL_INDEX] = 3), "dci.harq.uplink_timing!"), 0);
}

Test(harq, sps_is_activated_before_it_is_retransmitted_or_released, .description = "REQ-SPS-STATE")
{
    const vl_dci_config down = CONFIG(VL_DCI_1A, 50, SPS);
    const vl_msg release = BLOCK_WITH(31, 0, [VL_DCI_RB_ASSIGNMENT] = 2047);
    const vl_msg again = BLOCK_WITH(29, 1, [VL_DCI_HARQ_PROCESS] = 5);
    start_trace(COMPLETE);
    (void)tbs_of(0, down, release, "dci.sps.inactive!");
    (void)tbs_of(1, down, again, "dci.sps.inactive!");
    (void)tbs_of(10, down, BLOCK(4, 0), "");
    (void)tbs_of(11, CONFIG(VL_DCI_0, 50, SPS), release, "dci.sps.inactive!");
    cr_assert_eq(tbs_of(2018, down, again, ""), 56);
    (void)tbs_of(2026, down, BLOCK(5, 1), "dci.harq.tbs_changed");
    (void)tbs_of(2030, down, release, "");
    (void)tbs_of(2040, down, release, "");
    cr_assert_eq(tbs_of(2041, down, again, ""), 56);
    (void)tbs_of(2531, down, again, "dci.sps.inactive");
    (void)tbs_of(2540, down, BLOCK(5, 0), "");
    cr_assert_eq(tbs_of(2548, down, again, ""), 72);
}

Test(harq, a_forgotten_ue_gets_no_error, .description = "REQ-TIME-MEMORY")
{
    for (uint32_t others = VL_TIMELINE_UES - 1; others <= VL_TIMELINE_UES; others++) {
        start_trace(COMPLETE);
        (void)tbs_of(0, DOWN, BLOCK(4, 0), "");
        for (uint32_t i = 1; i <= others; i++) {
            (void)send_dci(i, (uint16_t)(1000 + i), DOWN, BLOCK(5, 0), "");
        }
        const bool kept = others < VL_TIMELINE_UES;
        cr_assert_eq(tbs_of(600, DOWN, BLOCK(29, 0), kept ? "" : NO_FIRST), kept ? 56 : 0);
        (void)send_dci(601, OTHER_UE, DOWN, BLOCK(29, 0), NO_FIRST "!");
    }
}

Test(harq, no_message_is_judged_by_a_later_one, .description = "REQ-TIME-BACKWARDS")
{
    static const uint32_t earlier[] = {2999, 1000};
    for (size_t i = 0; i < LENGTH(earlier); i++) {
        start_trace(COMPLETE);
        (void)tbs_of(3000, DOWN, BLOCK(4, 0), "");
        cr_assert_eq(tbs_of(earlier[i], DOWN, BLOCK(29, 0), "record.time_backwards " NO_FIRST), 0);
        (void)send_dci(3000, OTHER_UE, DOWN, BLOCK(4, 0), "");
    }
}
