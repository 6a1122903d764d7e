/* The phrases that say what a field's value means. */
#include "support/dci_check.h"

#include <string.h>
#include <verilte/dci_names.h>

static const char *text_of(vl_dci_codec codec, vl_msg msg, uint8_t id)
{
    const vl_dci_info info = meaning_of(codec, msg);
    return vl_dci_value_text(&codec, &msg, &info, id);
}

/* The phrase for value i holds the i-th of the parts, which `|` separates. */
static void expect_phrases(vl_dci_codec codec, vl_msg msg, uint8_t id, const char *parts)
{
    for (msg.field[id] = 0; *parts != '\0'; msg.field[id]++) {
        char part[32] = "";
        const size_t length = strcspn(parts, "|");
        memcpy(part, parts, length);
        const char *text = text_of(codec, msg, id);
        cr_assert(text != NULL && strstr(text, part) != NULL, "field %u: \"%s\" lacks \"%s\"", id, text, part);
        parts += length + (parts[length] == '|');
    }
}

/* TS 36.213 Tables 5.1.1.1-2, 5.1.1.1-3, 5.1.2.1-1 and 7.1.5-1. */
Test(value_texts, powers, .description = "REQ-API-NAMES")
{
    const char *const steps = "-1 dB|0 dB|+1 dB|+3 dB";
    expect_phrases(CODEC(VL_DCI_1A, 25), MSG(0), VL_DCI_TPC, steps);
    expect_phrases(CODEC(VL_DCI_0, 25), MSG(0), VL_DCI_TPC, steps);
    expect_phrases(CODEC(VL_DCI_4, 25), MSG(0), VL_DCI_TPC, "absolute: -4|absolute: -1|absolute: +1|absolute: +4");
    expect_phrases(CODEC(VL_DCI_3, 25, COMMON(VL_RNTI_TPC_PUCCH)), MSG(0), VL_DCI_TPC_1 + 11, steps);
    expect_phrases(CODEC(VL_DCI_3A, 25, COMMON(VL_RNTI_TPC_PUSCH)), MSG(0), VL_DCI_TPC_1, "-1 dB|+1 dB");
    expect_phrases(CODEC(VL_DCI_1D, 25, .ports = 2), MSG(0), VL_DCI_DL_POWER_OFFSET, "-3 dB|0 dB");
}

Test(value_texts, fields_of_a_broadcast, .description = "REQ-DCI-BROADCAST REQ-DCI-RESERVED")
{
    const vl_dci_codec codec = CODEC(VL_DCI_1A, 50, COMMON(VL_RNTI_SI), TDD(1));
    expect_phrases(codec, MSG(0), VL_DCI_TPC, "column 2|column 3|column 2|column 3");
    expect_phrases(codec, MSG([VL_DCI_DISTRIBUTED] = 1), VL_DCI_NDI, "gap 1|gap 2");
    expect_phrases(codec, MSG(0), VL_DCI_NDI, "reserved|reserved");
    expect_phrases(codec, MSG(0), VL_DCI_HARQ_PROCESS, "reserved|reserved");
    expect_phrases(codec, MSG(0), VL_DCI_DAI, "reserved|reserved");
    expect_phrases(CODEC(VL_DCI_1C, 50, COMMON(VL_RNTI_P)), MSG(0), VL_DCI_GAP, "gap 1|gap 2");
}

/* TS 36.213 Table 9.2-2. */
Test(value_texts, tpc_picks_a_pucch_resource_in_an_sps_activation, .description = "REQ-DCI-SPS")
{
    const vl_dci_codec codec = CODEC(VL_DCI_1A, 25, SPS);
    expect_phrases(codec, MSG(0), VL_DCI_TPC, "first|second|third|fourth");
    expect_phrases(codec, MSG([VL_DCI_NDI] = 1), VL_DCI_TPC, "-1 dB|0 dB|+1 dB|+3 dB");
    expect_phrases(codec, MSG(0), VL_DCI_NDI, "activation|retransmission");
    /* Neither a release nor an uplink activation changes the power. */
    cr_assert_null(text_of(codec, MSG([VL_DCI_RB_ASSIGNMENT] = 511, [VL_DCI_MCS] = 31), VL_DCI_TPC));
    cr_assert_null(text_of(CODEC(VL_DCI_0, 25, SPS), MSG(0), VL_DCI_TPC));
}

/* TS 36.213 10.1.2.2.1 and 10.1.2.2.2. */
Test(value_texts, tpc_picks_a_pucch_resource_on_a_secondary_cell, .description = "REQ-API-NAMES")
{
    const vl_msg second_cell = MSG([VL_DCI_CARRIER_INDICATOR] = 1);
    const vl_dci_codec codec = CODEC(VL_DCI_1, 25, .carrier_indicator = true);
    expect_phrases(codec, second_cell, VL_DCI_TPC, "first|second|third|fourth");
    expect_phrases(CODEC(VL_DCI_1, 25, .no_uplink = true), MSG(0), VL_DCI_TPC, "first|second|third|fourth");
    expect_phrases(codec, MSG(0), VL_DCI_TPC, "-1 dB");
    expect_phrases(CODEC(VL_DCI_0, 25, .carrier_indicator = true), second_cell, VL_DCI_TPC, "-1 dB");
}

/* TS 36.213 8.0 and Table 7.3-X. */
Test(value_texts, tdd_indices, .description = "REQ-DCI-UL-INDEX")
{
    expect_phrases(CODEC(VL_DCI_0, 25, TDD(0)), MSG(0), VL_DCI_UL_INDEX, "no subframe|e n+7|e n+k|n+k and n+7");
    expect_phrases(CODEC(VL_DCI_0, 25, TDD(5)), MSG(0), VL_DCI_DAI, "1, 5 or 9|2 or 6|3 or 7|0, 4 or 8");
    expect_phrases(CODEC(VL_DCI_1A, 25, TDD(5)), MSG(0), VL_DCI_DAI, "1, 5 or 9|2 or 6|3 or 7|4 or 8");
    expect_phrases(CODEC(VL_DCI_1A, 25, TDD(0)), MSG(0), VL_DCI_DAI, "not used");
}

/* TS 36.213 Tables 7.2.1-1A and 8.1-1. */
Test(value_texts, requests, .description = "REQ-API-NAMES")
{
    const vl_dci_codec codec = CODEC(VL_DCI_4, 25, .csi_request_2bit = true);
    expect_phrases(codec, MSG(0), VL_DCI_CSI_REQUEST, "no report|this cell|first set|second set");
    expect_phrases(codec, MSG(0), VL_DCI_SRS_REQUEST, "no SRS|first|second|third");
    cr_assert_str_eq(
        text_of(CODEC(VL_DCI_0, 25, .srs_request = true), MSG([VL_DCI_SRS_REQUEST] = 1), VL_DCI_SRS_REQUEST), "SRS");
}

Test(value_texts, flags, .description = "REQ-API-NAMES REQ-TB-CODEWORD")
{
    const vl_dci_codec closed_loop = CODEC(VL_DCI_2, 25, .ports = 2);
    expect_phrases(closed_loop, MSG(0), VL_DCI_SWAP, "block 1 on codeword 0|block 2 on codeword 0");
    expect_phrases(closed_loop, MSG([VL_DCI_TB2_RV] = 1), VL_DCI_SWAP, "reserved|reserved");
    expect_phrases(closed_loop, MSG(0), VL_DCI_RA_TYPE, "groups|subset");
    expect_phrases(CODEC(VL_DCI_0, 25), MSG(0), VL_DCI_RA_TYPE, "contiguous|clusters");
    expect_phrases(CODEC(VL_DCI_0, 25), MSG(0), VL_DCI_HOPPING, "no hopping|hopping");
    expect_phrases(CODEC(VL_DCI_0, 25), MSG([VL_DCI_RA_TYPE] = 1), VL_DCI_HOPPING, "cluster|cluster");
    expect_phrases(CODEC(VL_DCI_1A, 25), MSG(0), VL_DCI_DISTRIBUTED, "localized|distributed");
    expect_phrases(CODEC(VL_DCI_1B, 25, .ports = 2), MSG(0), VL_DCI_PMI_CONFIRMATION, "TPMI|report");
    cr_assert_str_eq(text_of(CODEC(VL_DCI_1A, 25), MSG([VL_DCI_FLAG] = 1), VL_DCI_FLAG), "format 1A");
}

Test(value_texts, plain_numbers_and_unknown_fields_have_none, .description = "REQ-API-NAMES")
{
    static const uint8_t ids[] = {VL_DCI_HARQ_PROCESS, VL_DCI_NDI, VL_DCI_MCS, VL_DCI_FIELD_COUNT, VL_NO_FIELD};
    for (size_t i = 0; i < LENGTH(ids); i++) {
        cr_assert_null(text_of(CODEC(VL_DCI_1A, 25), MSG(0), ids[i]), "field %u", ids[i]);
    }
}
