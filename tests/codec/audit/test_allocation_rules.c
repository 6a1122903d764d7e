/* Rules about the resource field. TS 36.213 7.1.6, 8.1, 8.4; TS 36.211 5.3.3. */
#include "support/audit_check.h"
#include "support/dci_model.h"

#include <string.h>

/* With `sound` in its resource field the message breaks nothing, and with `broken` it names no allocation. */
static void expect_edge(const char *clause, vl_dci_codec codec, vl_msg msg, uint32_t sound, uint32_t broken)
{
    msg.field[VL_DCI_RB_ASSIGNMENT] = sound;
    expect_breaks(codec, msg, "");
    msg.field[VL_DCI_RB_ASSIGNMENT] = broken;
    const vl_finding finding = expect_breaks(codec, msg, "dci.allocation");
    cr_assert_eq(finding.field, VL_DCI_RB_ASSIGNMENT);
    cr_assert_str_eq(finding.clause, clause);
}

Test(allocation_rules, bitmaps, .description = "REQ-RA-TYPE-0 REQ-RA-TYPE-1")
{
    const vl_dci_codec codec = CODEC(VL_DCI_1, 50);
    expect_edge("36.213 7.1.6.1", codec, MSG(0), 1, 0);
    expect_edge("36.213 7.1.6.2", codec, MSG([VL_DCI_RA_TYPE] = 1), 0x04001, 0x04000);
    expect_edge("36.213 7.1.6.2", codec, MSG([VL_DCI_RA_TYPE] = 1), 0x17FFF, 0x18001);
}

Test(allocation_rules, runs, .description = "REQ-RA-RIV")
{
    expect_edge("36.213 7.1.6.3", CODEC(VL_DCI_1A, 25), MSG(0), 324, 325);
    expect_edge("36.213 7.1.6.3", CODEC(VL_DCI_1A, 25, .rnti_type = VL_RNTI_TEMP_C), MSG(0), 324, 511);
    expect_edge("36.213 7.1.6.3", CODEC(VL_DCI_1C, 25, COMMON(VL_RNTI_RA)), MSG(0), 77, 78);
    expect_edge("36.213 7.1.6.3", CODEC(VL_DCI_1C, 50, COMMON(VL_RNTI_RA)), MSG([VL_DCI_GAP] = 1), 44, 45);
    expect_edge("36.213 8.1.1", CODEC(VL_DCI_0, 100, .n_rb_ul = 15), MSG(0), 119, 120);
    /* No second finding about the blocks, which cannot be told enabled or not. */
    expect_edge("36.213 8.1.1", CODEC(VL_DCI_4, 15), MSG([VL_DCI_TB1_MCS] = 1), 119, 120);
    expect_edge("36.213 8.1.1", CODEC(VL_DCI_4, 15), MSG(0), 14, 120);
}

Test(allocation_rules, distributed_runs_end_at_the_last_vrb, .description = "REQ-RA-DISTRIBUTED REQ-CELL-GAP")
{
    expect_edge("36.213 7.1.6.3", CODEC(VL_DCI_1A, 25), MSG([VL_DCI_DISTRIBUTED] = 1), 23, 24);
    expect_edge("36.213 7.1.6.3", CODEC(VL_DCI_1D, 50, .ports = 2), MSG([VL_DCI_DISTRIBUTED] = 1), 45, 46);
    expect_edge("36.213 7.1.6.3", CODEC(VL_DCI_1B, 50, .ports = 2), MSG([VL_DCI_DISTRIBUTED] = 1), 1024 + 35,
                1024 + 36);
}

Test(allocation_rules, one_ue_gets_16_distributed_vrbs_at_most, .description = "REQ-RA-DISTRIBUTED-LIMIT")
{
    const vl_msg distributed = MSG([VL_DCI_DISTRIBUTED] = 1);
    for (uint8_t n_rb = 49; n_rb <= 110; n_rb++) {
        const vl_msg longer = MSG([VL_DCI_DISTRIBUTED] = 1, [VL_DCI_RB_ASSIGNMENT] = model_riv(n_rb, 0, 17));
        expect_verdict_of("dci.allocation", n_rb >= 50, CODEC(VL_DCI_1A, n_rb), longer);
        expect_breaks(CODEC(VL_DCI_1A, n_rb, COMMON(VL_RNTI_RA)), longer, "");
        expect_breaks(CODEC(VL_DCI_1A, n_rb), MSG([VL_DCI_RB_ASSIGNMENT] = model_riv(n_rb, 0, 17)), "");
    }
    expect_edge("36.213 7.1.6.3", CODEC(VL_DCI_1A, 50, SPS), distributed, 50 * 15, 50 * 16);
    expect_edge("36.213 7.1.6.3", CODEC(VL_DCI_1A, 50, .rnti_type = VL_RNTI_TEMP_C), distributed, 50 * 15, 50 * 16);
    expect_edge("36.213 7.1.6.3", CODEC(VL_DCI_1B, 100, .ports = 2), distributed, 4096 + 100 * 15, 4096 + 100 * 16);
    expect_edge("36.213 7.1.6.3", CODEC(VL_DCI_1D, 100, .ports = 2), distributed, 100 * 15, 100 * 16);
    expect_breaks(CODEC(VL_DCI_1C, 100, COMMON(VL_RNTI_RA)), MSG([VL_DCI_RB_ASSIGNMENT] = model_riv(24, 0, 24)), "");
}

Test(allocation_rules, clusters, .description = "REQ-RA-CLUSTERS")
{
    /* C(7, 4) = 35 and C(14, 4) = 1001. */
    expect_edge("36.213 8.1.2", CODEC(VL_DCI_0, 6), MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_HOPPING] = 1), 34 - 32, 35 - 32);
    expect_edge("36.213 8.1.2", CODEC(VL_DCI_4, 25), MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_TB1_MCS] = 1), 1000, 1001);
}

Test(allocation_rules, a_hop_stays_in_the_band, .description = "REQ-RA-HOPPING")
{
    /* Half of 24 PRBs up: three PRBs from 10 end at 24, and from 11 beyond it. */
    expect_edge("36.213 8.4", CODEC(VL_DCI_0, 25, .hopping_offset_known = true), MSG([VL_DCI_HOPPING] = 1), 50 + 10,
                50 + 11);
}

static bool is_2_3_5(uint32_t n)
{
    static const uint8_t allowed[] = {1,  2,  3,  4,  5,  6,  8,  9,  10, 12, 15, 16, 18, 20, 24, 25,  27, 30,
                                      32, 36, 40, 45, 48, 50, 54, 60, 64, 72, 75, 80, 81, 90, 96, 100, 108};
    return memchr(allowed, (int)n, sizeof allowed) != NULL;
}

Test(allocation_rules, every_number_of_uplink_prbs, .description = "REQ-RA-UPLINK-SIZE")
{
    for (uint32_t n_prb = 1; n_prb <= VL_MAX_RB; n_prb++) {
        const vl_msg msg = MSG([VL_DCI_RB_ASSIGNMENT] = model_riv(110, 0, n_prb), [VL_DCI_TB1_MCS] = 1);
        expect_verdict_of("dci.uplink.prb_count", !is_2_3_5(n_prb), CODEC(VL_DCI_0, 110), msg);
        expect_verdict_of("dci.uplink.prb_count", !is_2_3_5(n_prb), CODEC(VL_DCI_4, 110), msg);
        expect_verdict_of("dci.uplink.prb_count", !is_2_3_5(n_prb), CODEC(VL_DCI_0, 110, SPS), msg);
        expect_breaks(CODEC(VL_DCI_1A, 110), msg, "");
    }
}

Test(allocation_rules, two_clusters_count_together, .description = "REQ-RA-UPLINK-SIZE")
{
    const vl_dci_codec codec = CODEC(VL_DCI_4, 10);
    vl_msg msg = MSG([VL_DCI_TB1_MCS] = 1);
    cr_assert_eq(vl_dci_allocate(&codec, VL_ALLOCATION_CLUSTERS, rbs_of("0-2 5-8"), &msg), VL_OK);
    expect_breaks(codec, msg, "dci.uplink.prb_count");
    cr_assert_eq(vl_dci_allocate(&codec, VL_ALLOCATION_CLUSTERS, rbs_of("0-6 9"), &msg), VL_OK);
    expect_breaks(codec, msg, "");
}

/* The limit is floor(2^y / N), where y bits are left for the run. Longer runs may have a value that fits. */
static void check_hopping_lengths(uint8_t n_rb, uint32_t hop_bits)
{
    static const char *const verdicts[2][2] = {{"dci.uplink.prb_count", ""},
                                               {"dci.uplink.prb_count dci.hopping.length", "dci.hopping.length"}};
    const uint32_t y = model_riv_width(n_rb) - (n_rb < 50 ? 1 : 2);
    for (uint32_t length = 1; length <= n_rb; length++) {
        const uint32_t riv = model_riv(n_rb, 0, length);
        if (riv <= plain_ones(y)) {
            expect_breaks(CODEC(VL_DCI_0, 50, .n_rb_ul = n_rb),
                          MSG([VL_DCI_HOPPING] = 1, [VL_DCI_RB_ASSIGNMENT] = hop_bits << y | riv),
                          verdicts[length > (1U << y) / n_rb][is_2_3_5(length)]);
        }
    }
}

Test(allocation_rules, every_length_with_hopping, .description = "REQ-RA-HOPPING")
{
    for (uint8_t n_rb = 6; n_rb <= 110; n_rb++) {
        for (uint32_t hop_bits = 0; hop_bits < (n_rb < 50 ? 2U : 4U); hop_bits++) {
            check_hopping_lengths(n_rb, hop_bits);
        }
    }
}
