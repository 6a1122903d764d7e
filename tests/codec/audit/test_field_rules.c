/* Rules about the values of fields other than the resource field. */
#include "support/audit_check.h"

#include <string.h>

/* Two PRBs or more, and MCS 0 in each block that is off. */
static vl_msg with_blocks(const vl_dci_codec *codec, bool first, bool second)
{
    const bool has_rv = codec->config.format != VL_DCI_4;
    return MSG([VL_DCI_RB_ASSIGNMENT] = 26, [VL_DCI_TB1_MCS] = first, [VL_DCI_TB1_RV] = has_rv && !first,
               [VL_DCI_TB2_MCS] = second, [VL_DCI_TB2_RV] = has_rv && !second);
}

/* The least reserved value with one codeword, whichever block it carries, and with two. */
static void check_reserved(vl_dci_codec codec, uint8_t id, uint32_t with_one, uint32_t with_two, const char *clause)
{
    const char *rule = id == VL_DCI_PRECODING_INFO ? "dci.precoding.reserved" : "dci.antenna_ports.reserved";
    for (uint32_t blocks = 1; blocks <= 3; blocks++) {
        vl_msg msg = with_blocks(&codec, (blocks & 1U) != 0, (blocks & 2U) != 0);
        for (; msg.field[id] <= plain_ones(width_in(&codec.layout, id)); msg.field[id]++) {
            const bool reserved = msg.field[id] >= (blocks == 3 ? with_two : with_one);
            const vl_finding finding = expect_breaks(codec, msg, reserved ? rule : "");
            CHECK(!reserved || (finding.field == id && strcmp(finding.clause, clause) == 0), "%s", finding.clause);
        }
    }
}

Test(field_rules, reserved_precoding, .description = "REQ-PRECODING")
{
    check_reserved(CODEC(VL_DCI_2, 25, .ports = 2), VL_DCI_PRECODING_INFO, 7, 3, "36.212 5.3.3.1.5");
    check_reserved(CODEC(VL_DCI_2, 25, .ports = 4), VL_DCI_PRECODING_INFO, 35, 51, "36.212 5.3.3.1.5");
    check_reserved(CODEC(VL_DCI_2A, 25, .ports = 2), VL_DCI_PRECODING_INFO, 1, 1, "36.212 5.3.3.1.5A");
    check_reserved(CODEC(VL_DCI_2A, 25, .ports = 4), VL_DCI_PRECODING_INFO, 2, 3, "36.212 5.3.3.1.5A");
    check_reserved(CODEC(VL_DCI_4, 25, .ue_ports = 2), VL_DCI_PRECODING_INFO, 6, 1, "36.212 5.3.3.1.8");
    check_reserved(CODEC(VL_DCI_4, 25, .ue_ports = 4), VL_DCI_PRECODING_INFO, 40, 29, "36.212 5.3.3.1.8");
}

Test(field_rules, reserved_antenna_ports, .description = "REQ-ANTENNA-PORTS")
{
    check_reserved(CODEC(VL_DCI_2C, 25), VL_DCI_ANTENNA_PORTS, 7, 8, "36.212 5.3.3.1.5C");
}

Test(field_rules, no_block_is_enabled, .description = "REQ-TB-DISABLE-DL REQ-TB-DISABLE-UL")
{
    static const uint8_t formats[] = {VL_DCI_2, VL_DCI_2A, VL_DCI_2B, VL_DCI_2C, VL_DCI_4};
    for (uint32_t i = 0; i < 4 * LENGTH(formats); i++) {
        const vl_dci_codec codec = CODEC(formats[i / 4], 25, .ports = 2);
        expect_verdict_of("dci.tb.none_enabled", i % 4 == 0, codec, with_blocks(&codec, i % 2 == 1, i % 4 >= 2));
    }
    for (uint32_t mcs = 0; mcs < 32; mcs++) {
        expect_verdict_of("dci.tb.none_enabled", mcs == 28, CODEC(VL_DCI_4, 25),
                          MSG([VL_DCI_TB1_MCS] = mcs, [VL_DCI_TB2_MCS] = mcs));
    }
    /* Without a codeword no precoding value is reserved, and there is no NDI for SPS to validate. */
    const vl_dci_codec sps = CODEC(VL_DCI_2B, 25, SPS);
    expect_breaks(sps, with_blocks(&sps, false, false), "dci.tb.none_enabled");
    expect_breaks(
        CODEC(VL_DCI_2, 25, .ports = 2),
        MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_TB1_RV] = 1, [VL_DCI_TB2_RV] = 1, [VL_DCI_PRECODING_INFO] = 7),
        "dci.tb.none_enabled");
}

Test(field_rules, a_broadcast_has_27_tbs_indices_in_1a_and_32_in_1c, .description = "REQ-DCI-BROADCAST")
{
    for (uint32_t type = VL_RNTI_SI; type <= VL_RNTI_RA; type++) {
        for (uint32_t mcs = 0; mcs < 32; mcs++) {
            vl_dci_config config = CONFIG(VL_DCI_1A, 25, .rnti_type = (uint8_t)type, .search_space = VL_SPACE_COMMON);
            expect_verdict_of("dci.broadcast.mcs", mcs > 26, codec_of(config), MSG([VL_DCI_MCS] = mcs));
            config.format = VL_DCI_1C;
            expect_breaks(codec_of(config), MSG([VL_DCI_TBS_INDEX] = mcs), "");
            expect_breaks(CODEC(VL_DCI_1A, 25), MSG([VL_DCI_MCS] = mcs), "");
        }
    }
}

/* TS 36.213 Table 7-1. */
Test(field_rules, harq_processes, .description = "REQ-DCI-HARQ")
{
    static const uint32_t processes[] = {4, 7, 10, 9, 12, 15, 6};
    for (uint32_t i = 0; i < 7 * 16; i++) {
        const uint8_t tdd = (uint8_t)(i / 16);
        const vl_msg msg = MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_HARQ_PROCESS] = i % 16);
        const bool lacking = i % 16 >= processes[tdd];
        expect_verdict_of("dci.harq_process", lacking, CODEC(VL_DCI_1A, 25, TDD(tdd)), msg);
        expect_verdict_of("dci.harq_process", lacking, CODEC(VL_DCI_2C, 25, TDD(tdd)), msg);
    }
    expect_breaks(CODEC(VL_DCI_1A, 25), MSG([VL_DCI_HARQ_PROCESS] = 7), "");
}

/* TS 36.321 Table 7.3-1. */
Test(field_rules, prach_mask_indices, .description = "REQ-DCI-PRACH-MASK")
{
    for (uint32_t mask = 0; mask < 16; mask++) {
        const vl_msg order = MSG([VL_DCI_RB_ASSIGNMENT] = 511, [VL_DCI_PRACH_MASK_INDEX] = mask);
        expect_verdict_of("dci.prach_mask.reserved", mask >= 13, CODEC(VL_DCI_1A, 25), order);
        expect_verdict_of("dci.prach_mask.reserved", mask >= 7 && mask <= 10, CODEC(VL_DCI_1A, 25, .duplex = VL_TDD),
                          order);
    }
}

Test(field_rules, the_ul_index_grants_a_subframe, .description = "REQ-DCI-UL-INDEX")
{
    for (uint32_t index = 0; index < 4; index++) {
        const vl_msg msg = MSG([VL_DCI_UL_INDEX] = index);
        expect_verdict_of("dci.ul_index", index == 0, CODEC(VL_DCI_0, 25, .duplex = VL_TDD), msg);
        expect_verdict_of("dci.ul_index", index == 0, CODEC(VL_DCI_4, 25, .duplex = VL_TDD), msg);
    }
    expect_breaks(CODEC(VL_DCI_0, 25, TDD(6)), MSG(0), "");
    expect_breaks(CODEC(VL_DCI_0, 25), MSG(0), "");
    /* A release grants nothing. */
    expect_breaks(CODEC(VL_DCI_0, 25, SPS, TDD(0)), MSG([VL_DCI_RB_ASSIGNMENT] = 511, [VL_DCI_MCS] = 31), "");
}

Test(field_rules, sps_validation, .description = "REQ-DCI-SPS")
{
    static const uint8_t formats[] = {VL_DCI_0, VL_DCI_1, VL_DCI_1A};
    for (uint32_t i = 0; i < 64 * LENGTH(formats); i++) {
        const vl_msg msg = MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_MCS] = i % 32, [VL_DCI_NDI] = i / 32 % 2);
        expect_verdict_of("dci.sps.validation", i % 64 >= 16 && i % 64 < 32, CODEC(formats[i / 64], 25, SPS), msg);
    }
    /* A release has no allocation to object to. */
    expect_breaks(CODEC(VL_DCI_0, 25, SPS), MSG([VL_DCI_RB_ASSIGNMENT] = 511, [VL_DCI_MCS] = 31), "");
    expect_breaks(CODEC(VL_DCI_1A, 25, SPS), MSG([VL_DCI_RB_ASSIGNMENT] = 511, [VL_DCI_MCS] = 31), "");
    expect_breaks(CODEC(VL_DCI_0, 25, SPS), MSG([VL_DCI_CYCLIC_SHIFT] = 1), "dci.sps.validation");
    expect_breaks(CODEC(VL_DCI_1A, 25, SPS), MSG([VL_DCI_HARQ_PROCESS] = 1), "dci.sps.validation");
}

/* With one block, values up to `last_sound` of this field give a scheme of TS 36.213 Table 7.1-6. */
static void check_sps_scheme(vl_dci_codec codec, uint8_t id, uint32_t last_sound, uint32_t last)
{
    expect_breaks(codec, with_blocks(&codec, true, true), "dci.sps.scheme");
    for (uint32_t i = 0; i <= 2 * last + 1; i++) {
        vl_msg msg = with_blocks(&codec, i % 2 == 0, i % 2 == 1);
        msg.field[id] = i / 2;
        expect_verdict_of("dci.sps.scheme", i / 2 > last_sound, codec, msg);
    }
}

Test(field_rules, sps_is_for_one_block_without_precoding, .description = "REQ-DCI-SPS-SCHEME")
{
    check_sps_scheme(CODEC(VL_DCI_2, 25, SPS, .ports = 2), VL_DCI_PRECODING_INFO, 0, 6);
    check_sps_scheme(CODEC(VL_DCI_2, 25, SPS, .ports = 4), VL_DCI_PRECODING_INFO, 0, 34);
    check_sps_scheme(CODEC(VL_DCI_2A, 25, SPS, .ports = 2), VL_DCI_PRECODING_INFO, 0, 0);
    check_sps_scheme(CODEC(VL_DCI_2A, 25, SPS, .ports = 4), VL_DCI_PRECODING_INFO, 0, 1);
    check_sps_scheme(CODEC(VL_DCI_2B, 25, SPS), VL_DCI_SCRAMBLING_ID, 1, 1);
    check_sps_scheme(CODEC(VL_DCI_2C, 25, SPS), VL_DCI_ANTENNA_PORTS, 3, 6);
}
