/* What shares a subframe or its acknowledgement: the DAI, and PRBs that are given twice. */
#include "support/shared_table.h"
#include "support/timeline_check.h"

#include <stdlib.h>
#include <string.h>

#define OVERLAP "dci.allocation.overlap"
#define SECOND "dci.harq.second_assignment"
#define RUN(first, length, ...) MSG([VL_DCI_RB_ASSIGNMENT] = 50 * ((length)-1) + (first), __VA_ARGS__)

static void assign(uint8_t config, uint32_t time, uint32_t dai, const char *rules)
{
    (void)send_dci(time, UE, CONFIG(VL_DCI_1A, 50, TDD(config)),
                   MSG([VL_DCI_DAI] = dai, [VL_DCI_HARQ_PROCESS] = time % 5 == 1), rules);
}

static void grant(uint8_t config, uint32_t time, uint32_t dai, const char *rules)
{
    (void)send_dci(time, UE, CONFIG(VL_DCI_0, 50, TDD(config)), MSG([VL_DCI_DAI] = dai), rules);
}

/* In configuration 2, subframe 2 acknowledges 4, 5, 6 and 8, and subframe 7 acknowledges 9, 0, 1 and 3. */
Test(dai, counts_the_assignments_of_one_acknowledgement, .description = "REQ-DAI")
{
    start_trace(COMPLETE);
    assign(2, 10234, 0, "");
    assign(2, 10236, 1, "");
    assign(2, 10236, 1, ""); /* logged twice */
    assign(2, 10238, 2, "");
    assign(2, 10239, 0, "");
    assign(2, 10240, 0, "dci.dai.downlink!");
    assign(2, 10241, 2, "");
    assign(2, 10244, 3, "dci.dai.downlink!");

    start_trace(SNIFFED);
    assign(2, 5, 1, "dci.dai.downlink");
    assign(2, 6, 2, "");
    assign(0, 10, 3, "");
}

Test(dai, of_a_grant_is_the_total_in_either_order, .description = "REQ-DAI")
{
    start_trace(COMPLETE);
    grant(2, 3, 3, "");
    assign(2, 4, 0, "");
    assign(2, 8, 1, "");
    grant(2, 8, 1, "");
    assign(2, 9, 0, "");
    grant(2, 13, 1, "");
    assign(2, 13, 1, "");
    assign(2, 14, 0, "");
    grant(2, 18, 0, "");
    assign(2, 18, 1, "dci.dai.uplink!");
    assign(2, 19, 0, "");
    assign(2, 20, 1, "");
    grant(2, 23, 0, "dci.dai.uplink!");
    grant(2, 28, 2, "dci.dai.uplink"); /* PUCCH format 3 would allow it */
}

Test(dai, may_count_what_an_sps_rnti_was_sent, .description = "REQ-DAI")
{
    start_trace(COMPLETE);
    (void)send_dci(4, OTHER_UE, CONFIG(VL_DCI_1A, 50, TDD(2), SPS), MSG(0), "");
    assign(2, 5, 1, "dci.dai.downlink");
    grant(2, 8, 3, "");
}

Test(dai, of_a_grant_may_stand_for_4_more_in_configuration_5, .description = "REQ-DAI")
{
    for (int cells = 1; cells <= 2; cells++) {
        const vl_dci_config up = CONFIG(VL_DCI_0, 50, TDD(5), .csi_request_2bit = cells > 1);
        start_trace(COMPLETE);
        for (uint32_t dai = 0; dai < 3; dai++) {
            assign(5, 3 + dai, dai, "");
        }
        (void)send_dci(8, UE, up, MSG([VL_DCI_DAI] = 0), cells > 1 ? "" : "dci.dai.uplink");
    }
}

Test(dai, proves_nothing_just_after_a_step_back, .description = "REQ-DAI REQ-TIME-BACKWARDS")
{
    start_trace(COMPLETE);
    assign(2, 4, 0, "");
    (void)send_dci(9, OTHER_UE, CONFIG(VL_DCI_1A, 50, TDD(2)), MSG(0), "");
    assign(2, 10245, 0, "record.time_backwards dci.dai.downlink");
    assign(2, 10754, 1, "dci.dai.downlink!");
}

static int by_size_falling(const void *a, const void *b)
{
    return *(const int *)b - *(const int *)a;
}

/* With every downlink subframe assigned, each set K counts from 1. */
Test(dai, follows_the_sets_of_the_standard, .description = "REQ-DAI")
{
    shared_table table = shared_table_read("standard/tdd_dl_association.csv");
    for (uint8_t config = 1; config <= 6; config++) {
        uint32_t counts[50] = {0};
        for (size_t row = 0; row < table.rows; row++) {
            int delays[9] = {0};
            const size_t count = shared_table_number(&table, row, "m");
            char *rest = NULL;
            for (size_t i = 0; i < count; i++) {
                delays[i] = (int)strtol(i == 0 ? shared_table_text(&table, row, "k") : rest, &rest, 10);
            }
            qsort(delays, count, sizeof delays[0], by_size_falling);
            for (size_t i = 0; i < 3 * count && shared_table_number(&table, row, "tdd_config") == config; i++) {
                const size_t ack_time = 20 + 10 * (i / count) + shared_table_number(&table, row, "subframe");
                counts[ack_time - (size_t)delays[i % count]] = (uint32_t)(i % count) + 1;
            }
        }
        start_trace(COMPLETE);
        for (uint32_t time = 0; time < LENGTH(counts); time++) {
            if (counts[time] != 0) {
                assign(config, time, (counts[time] - 1) % 4, "");
            }
        }
    }
    shared_table_free(&table);
}

Test(grant_subframe, zero_is_judged_once_the_time_is_known, .description = "REQ-DCI-GRANT-SUBFRAME")
{
    for (uint8_t config = 1; config <= 6; config++) {
        start_trace(COMPLETE);
        grant(config, 10, 3, config == 3 || config == 6 ? "" : "dci.subframe.zero!");
    }
}

Test(overlap, downlink_prbs_are_given_once_in_a_subframe, .description = "REQ-RA-OVERLAP")
{
    const vl_dci_config down = CONFIG(VL_DCI_1A, 50);
    for (int complete = SNIFFED; complete <= COMPLETE; complete++) {
        start_trace(complete);
        (void)send_dci(0, 0xFFFF, CONFIG(VL_DCI_1A, 50, COMMON(VL_RNTI_SI)), RUN(0, 4, ), "");
        (void)send_dci(0, 101, down, RUN(4, 4, ), "");
        (void)send_dci(0, 101, down, RUN(4, 4, ), ""); /* logged twice */
        (void)send_dci(0, 102, CONFIG(VL_DCI_0, 50), RUN(0, 8, ), "");
        cr_assert_eq(send_dci(0, 103, down, RUN(3, 1, ), complete ? OVERLAP "!" : OVERLAP).findings[0].other, 1);
        (void)send_dci(1, 104, down, RUN(0, 8, ), "");
        (void)send_dci(4, 105, down, RUN(0, 8, ), "");
    }
}

/* At 50 RB, distributed VRB 0 is PRB 0 in the first slot and 27 in the second. */
Test(overlap, the_second_slot_counts, .description = "REQ-RA-OVERLAP")
{
    start_trace(SNIFFED);
    (void)send_dci(0, 101, CONFIG(VL_DCI_1A, 50), RUN(0, 1, [VL_DCI_DISTRIBUTED] = 1), "");
    (void)send_dci(0, 102, CONFIG(VL_DCI_1A, 50), RUN(27, 1, ), OVERLAP);
}

Test(overlap, multi_user_mimo_and_other_cells_may_share, .description = "REQ-RA-OVERLAP")
{
    const vl_dci_config crossing = CONFIG(VL_DCI_1A, 50, .carrier_indicator = true);
    start_trace(COMPLETE);
    (void)send_dci(0, 101, CONFIG(VL_DCI_2B, 50), BOTH_BLOCKS(), "");
    (void)send_dci(0, 102, CONFIG(VL_DCI_2C, 50), BOTH_BLOCKS(), "");
    (void)send_dci(0, 103, CONFIG(VL_DCI_2A, 50, .ports = 2), BOTH_BLOCKS(), OVERLAP "!");
    (void)send_dci(1, 104, crossing, RUN(0, 2, ), "");
    (void)send_dci(1, 104, crossing, RUN(0, 2, [VL_DCI_CARRIER_INDICATOR] = 1), "");
    (void)send_dci(1, 105, crossing, RUN(0, 2, [VL_DCI_CARRIER_INDICATOR] = 1), "");
    (void)send_dci(2, 101, CONFIG(VL_DCI_0, 50), RUN(0, 2, ), "");
    (void)send_dci(2, 102, CONFIG(VL_DCI_0, 50), RUN(0, 2, [VL_DCI_CYCLIC_SHIFT] = 1), "");
    (void)send_dci(2, 103, CONFIG(VL_DCI_0, 50), RUN(1, 2, ), OVERLAP "!");
}

Test(overlap, each_serving_cell_has_its_own_prbs_and_repeats, .description = "REQ-RA-OVERLAP")
{
    const vl_dci_config down = CONFIG(VL_DCI_1A, 50);
    start_trace(COMPLETE);
    for (uint8_t cell = 0; cell < 2; cell++) {
        next_sighting.cell = cell;
        (void)send_dci(0, UE, down, BLOCK(29, 0), "dci.harq.no_first_transmission!");
    }
    next_sighting.cell = 2;
    (void)send_dci(0, UE, down, BLOCK(4, 0), "");
    (void)send_dci(0, UE, down, BLOCK_WITH(4, 0, [VL_DCI_HARQ_PROCESS] = 1), SECOND "! " OVERLAP "!");
}

Test(overlap, a_ue_has_one_assignment_in_a_subframe, .description = "REQ-HARQ-ONE")
{
    const vl_dci_config down = CONFIG(VL_DCI_1A, 50);
    for (int complete = SNIFFED; complete <= COMPLETE; complete++) {
        start_trace(complete);
        (void)send_dci(0, UE, down, RUN(0, 2, ), "");
        (void)send_dci(0, UE, down, RUN(0, 2, ), ""); /* logged twice */
        (void)send_dci(0, UE, CONFIG(VL_DCI_0, 50), RUN(0, 2, ), "");
        (void)send_dci(0, UE, down, MSG([VL_DCI_RB_ASSIGNMENT] = 2000), ""); /* names no allocation */
        const vl_msg other = RUN(4, 2, [VL_DCI_HARQ_PROCESS] = 1);
        cr_assert_eq(send_dci(0, UE, down, other, complete ? SECOND "!" : SECOND).findings[0].other, 1);
        (void)send_dci(1, UE, down, other, "");
    }
}

Test(overlap, grants_of_two_subframes_can_meet_in_configuration_0, .description = "REQ-RA-OVERLAP")
{
    const vl_dci_config up = CONFIG(VL_DCI_0, 50, TDD(0));
    start_trace(SNIFFED);
    (void)send_dci(0, 101, up, RUN(0, 2, [VL_DCI_UL_INDEX] = 1), "");
    (void)send_dci(0, 102, up, RUN(0, 2, [VL_DCI_UL_INDEX] = 2), "");
    (void)send_dci(1, 103, up, RUN(0, 2, [VL_DCI_UL_INDEX] = 2), OVERLAP);
}

Test(timeline, refuses_a_bad_subframe_or_field_and_writes_nothing, .description = "REQ-API-STATUS")
{
    const vl_dci_codec codec = CODEC(VL_DCI_0, 50);
    const vl_csi_info report = {0};
    vl_outcome outcome = {.count = 99};
    start_trace(SNIFFED);
    cr_assert_eq(vl_timeline_dci(&timeline, (vl_sighting){.subframe = 10}, &codec, &MSG(0), &outcome), VL_BAD_SUBFRAME);
    cr_assert_eq(vl_timeline_csi(&timeline, (vl_sighting){.subframe = 10}, &report, &outcome), VL_BAD_SUBFRAME);
    cr_assert_eq(vl_timeline_dci(&timeline, next_sighting, &codec, &BLOCK(32, 0), &outcome), VL_VALUE_TOO_WIDE);
    cr_assert_eq(outcome.count, 99);
}
