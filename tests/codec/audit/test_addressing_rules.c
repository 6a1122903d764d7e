/* Rules about to whom, where and when a message is sent. TS 36.213 7.1, 8.0; TS 36.321 7.1; TS 36.211 4.2. */
#include "support/audit_check.h"
#include "support/dci_model.h"

#include <string.h>

static bool breaks(const vl_dci_codec *codec, const char *name)
{
    const vl_payload payload = packed(*codec, sound_msg(codec));
    vl_findings findings;
    vl_dci_audit(codec, &payload, &findings);
    bool found = false;
    for (uint32_t i = 0; i < findings.count; i++) {
        found = found || strcmp(vl_rule_at(findings.items[i].rule)->name, name) == 0;
    }
    return found;
}

Test(addressing_rules, every_rnti_type_with_every_format_in_each_space, .description = "REQ-DCI-RNTI")
{
    for (uint32_t i = 0; i < 2 * VL_DCI_FORMAT_COUNT * VL_RNTI_TYPE_COUNT; i++) {
        const bool common = i % 2 == 1;
        const vl_dci_codec codec =
            CODEC((uint8_t)(i / 2 % VL_DCI_FORMAT_COUNT), 25, .rnti_type = (uint8_t)(i / 2 / VL_DCI_FORMAT_COUNT),
                  .search_space = common ? VL_SPACE_COMMON : VL_SPACE_UE, .ports = 2);
        const char spaces = model_search_spaces(codec.config.rnti_type, codec.config.format);
        if (spaces == '-') {
            CHECK(breaks(&codec, "dci.rnti.format"), "case %u", i);
        } else {
            expect_verdict_of("dci.search_space", spaces == (common ? 'u' : 'c'), codec, sound_msg(&codec));
        }
    }
}

static void check_values(uint8_t rnti_type, uint8_t format, uint8_t duplex, uint32_t first, uint32_t last)
{
    static const uint16_t values[] = {0, 1, 10, 11, 60, 61, 0x8000, 0xFFF3, 0xFFF4, 0xFFFC, 0xFFFD, 0xFFFE, 0xFFFF};
    for (size_t i = 0; i < LENGTH(values); i++) {
        const vl_dci_codec codec = CODEC(format, 25, .rnti_type = rnti_type, .search_space = VL_SPACE_COMMON,
                                         .duplex = duplex, .rnti = values[i]);
        const bool known = values[i] != 0;
        expect_verdict_of("dci.rnti.value", known && (values[i] < first || values[i] > last), codec, sound_msg(&codec));
    }
}

Test(addressing_rules, each_rnti_type_has_its_values, .description = "REQ-DCI-RNTI")
{
    check_values(VL_RNTI_C, VL_DCI_0, VL_FDD, 1, 0xFFF3);
    check_values(VL_RNTI_SPS_C, VL_DCI_1A, VL_TDD, 1, 0xFFF3);
    check_values(VL_RNTI_TEMP_C, VL_DCI_1A, VL_FDD, 1, 0xFFF3);
    check_values(VL_RNTI_TPC_PUCCH, VL_DCI_3, VL_FDD, 1, 0xFFF3);
    check_values(VL_RNTI_TPC_PUSCH, VL_DCI_3A, VL_FDD, 1, 0xFFF3);
    /* 1 + t_id + 10 f_id (TS 36.321 5.1.4), and FDD has one PRACH in a subframe. */
    check_values(VL_RNTI_RA, VL_DCI_1A, VL_FDD, 1, 10);
    check_values(VL_RNTI_RA, VL_DCI_1C, VL_TDD, 1, 60);
    check_values(VL_RNTI_M, VL_DCI_1C, VL_FDD, 0xFFFD, 0xFFFD);
    check_values(VL_RNTI_P, VL_DCI_1C, VL_FDD, 0xFFFE, 0xFFFE);
    check_values(VL_RNTI_SI, VL_DCI_1A, VL_FDD, 0xFFFF, 0xFFFF);
}

Test(addressing_rules, an_uplink_subframe_carries_no_dci, .description = "REQ-CELL-TDD")
{
    for (uint8_t subframe = 0; subframe < 10; subframe++) {
        expect_breaks(CODEC(VL_DCI_1A, 25, .subframe = subframe), MSG(0), "");
        for (uint8_t tdd = 0; tdd < 7; tdd++) {
            const vl_dci_codec codec = CODEC(VL_DCI_1A, 25, TDD(tdd), .subframe = subframe);
            expect_verdict_of("dci.subframe", model_subframe(tdd, subframe) == 'U', codec, MSG(0));
        }
    }
}

/* TS 36.213 Table 8-2: k by subframe, where there is one. */
Test(addressing_rules, a_tdd_grant_needs_a_subframe_with_a_k, .description = "REQ-DCI-GRANT-SUBFRAME")
{
    static const char *const k[] = {"46---46---", "-6--4-6--4", "---4----4-", "4-------44",
                                    "--------44", "--------4-", "77---77--5"};
    for (uint32_t i = 0; i < 2 * 70; i++) {
        const uint8_t tdd = (uint8_t)(i / 10 % 7);
        const uint8_t subframe = (uint8_t)(i % 10);
        const uint8_t format = i < 70 ? VL_DCI_0 : VL_DCI_4;
        const vl_dci_codec codec = CODEC(format, 25, TDD(tdd), .subframe = subframe);
        /* Subframe 0 is the default, and so may mean that none was given. */
        expect_verdict_of("dci.subframe", subframe != 0 && k[tdd][subframe] == '-', codec, sound_msg(&codec));
        expect_breaks(CODEC(format, 25, .tdd_config = tdd, .subframe = subframe), MSG(0), "");
    }
    cr_assert_str_eq(expect_breaks(CODEC(VL_DCI_0, 25, TDD(1), .subframe = 5), MSG(0), "dci.subframe").clause,
                     "36.213 8.0");
    const vl_msg release = MSG([VL_DCI_RB_ASSIGNMENT] = 511, [VL_DCI_MCS] = 31);
    expect_breaks(CODEC(VL_DCI_0, 25, SPS, TDD(1), .subframe = 5), release, "");
}

Test(addressing_rules, sps_is_for_the_primary_cell, .description = "REQ-DCI-SPS-CELL")
{
    for (uint32_t cell = 0; cell < 8; cell++) {
        const vl_msg msg = MSG([VL_DCI_CARRIER_INDICATOR] = cell);
        expect_verdict_of("dci.sps.cell", cell != 0, CODEC(VL_DCI_1A, 25, SPS, .carrier_indicator = true), msg);
        expect_verdict_of("dci.sps.cell", false, CODEC(VL_DCI_0, 25, SPS, .carrier_indicator = true), msg);
        expect_breaks(CODEC(VL_DCI_1A, 25, .carrier_indicator = true), msg, "");
    }
    expect_breaks(CODEC(VL_DCI_1A, 25, SPS, .no_uplink = true), MSG(0), "dci.sps.cell");
    expect_breaks(CODEC(VL_DCI_1A, 25, .no_uplink = true), MSG(0), "");
}

Test(addressing_rules, they_need_no_readable_payload, .description = "REQ-DCI-RNTI REQ-CELL-TDD")
{
    const vl_dci_codec codec =
        CODEC(VL_DCI_1A, 25, .rnti_type = VL_RNTI_P, .rnti = 70, .duplex = VL_TDD, .subframe = 2);
    expect_payload_breaks(codec, payload_of("1"), "dci.size dci.rnti.value dci.search_space dci.subframe");
}
