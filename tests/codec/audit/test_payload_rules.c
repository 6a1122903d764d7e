/* Rules about the payload as a string of bits, and about bits that carry no meaning. TS 36.212 5.3.3.1. */
#include "support/audit_check.h"

Test(payload_rules, a_wrong_size_hides_the_fields, .description = "REQ-DCI-SIZE-2")
{
    /* An empty bitmap and reserved precoding, at the one size where they can be read. */
    const vl_dci_codec codec = CODEC(VL_DCI_2, 25, .ports = 2);
    vl_payload payload = packed(codec, MSG([VL_DCI_PRECODING_INFO] = 7));
    for (uint32_t size = 0; size <= UINT8_MAX; size++) {
        payload.size = (uint8_t)size;
        expect_payload_breaks(codec, payload, size == 39 ? "dci.allocation dci.precoding.reserved" : "dci.size");
    }
}

Test(payload_rules, a_wrong_flag_hides_the_fields, .description = "REQ-DCI-FLAG")
{
    const vl_dci_codec uplink = CODEC(VL_DCI_0, 25, .carrier_indicator = true);
    const vl_dci_codec downlink = CODEC(VL_DCI_1A, 25, .carrier_indicator = true);
    const vl_payload grant = payload_of("111 0 0 000000001 00000 0 00 000 0 0");
    expect_payload_breaks(uplink, grant, "");
    cr_assert_eq(expect_payload_breaks(downlink, grant, "dci.format_flag").field, VL_DCI_FLAG);
    expect_payload_breaks(uplink, payload_of("000 1 0 111111110 00000 000 0 00 00"), "dci.format_flag");
}

/* Sets each bit from `used` on. Those past the payload are no part of it. */
static void check_padding(vl_dci_codec codec, vl_msg msg, uint32_t used, uint32_t size)
{
    const vl_payload sound = packed(codec, msg);
    cr_assert_eq(sound.size, size);
    for (uint32_t k = used; k <= VL_MAX_BITS; k++) {
        expect_payload_breaks(codec, (vl_payload){plain_with(sound.bits, k), sound.size},
                              k < size ? "dci.padding" : "");
    }
}

Test(payload_rules, each_padding_bit_and_no_other, .description = "REQ-BITS-PADDING")
{
    check_padding(CODEC(VL_DCI_0, 100, .n_rb_ul = 6), MSG([VL_DCI_RA_TYPE] = 1), 20, 28);
    check_padding(CODEC(VL_DCI_1A, 6), MSG([VL_DCI_TPC] = 3), 20, 21);
    check_padding(CODEC(VL_DCI_1, 15, TDD(1)), MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_DAI] = 3), 26, 27);
    check_padding(CODEC(VL_DCI_2B, 50), MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_TB2_RV] = 3), 40, 41);
    check_padding(CODEC(VL_DCI_3, 25, COMMON(VL_RNTI_TPC_PUCCH)), MSG([VL_DCI_TPC_1 + 11] = 3), 24, 25);
    check_padding(CODEC(VL_DCI_4, 15, .transmission_mode = 8), MSG(0), 31, 32);
}

Test(payload_rules, an_order_is_zero_after_its_mask_index, .description = "REQ-DCI-ORDER REQ-BITS-PADDING")
{
    const vl_msg order = MSG([VL_DCI_RB_ASSIGNMENT] = 511, [VL_DCI_PREAMBLE_INDEX] = 63, [VL_DCI_PRACH_MASK_INDEX] = 1);
    check_padding(CODEC(VL_DCI_1A, 25, .duplex = VL_TDD, .srs_request = true), order, 21, 28);
}

static void expect_reserved(vl_dci_codec codec, vl_msg sound, uint8_t id, uint32_t value)
{
    expect_breaks(codec, sound, "");
    sound.field[id] = value;
    cr_assert_eq(expect_breaks(codec, sound, "dci.reserved_bits").field, id);
}

Test(payload_rules, reserved_fields_of_a_broadcast, .description = "REQ-DCI-RESERVED REQ-DCI-BROADCAST")
{
    const vl_dci_codec wide = CODEC(VL_DCI_1A, 50, COMMON(VL_RNTI_SI), TDD(1));
    const vl_msg localized = MSG([VL_DCI_TPC] = 1, [VL_DCI_RV] = 3);
    expect_reserved(wide, localized, VL_DCI_TPC, 2);
    expect_reserved(wide, localized, VL_DCI_DAI, 1);
    expect_reserved(wide, localized, VL_DCI_NDI, 1);
    /* Being reserved, it names no HARQ process that the cell lacks. */
    expect_reserved(wide, localized, VL_DCI_HARQ_PROCESS, 15);
    expect_breaks(wide, MSG([VL_DCI_DISTRIBUTED] = 1, [VL_DCI_NDI] = 1), "");
    expect_reserved(CODEC(VL_DCI_1A, 49, COMMON(VL_RNTI_SI)), MSG([VL_DCI_DISTRIBUTED] = 1), VL_DCI_NDI, 1);
    expect_breaks(CODEC(VL_DCI_1A, 50), MSG([VL_DCI_TPC] = 2, [VL_DCI_NDI] = 1, [VL_DCI_HARQ_PROCESS] = 7), "");
}

Test(payload_rules, the_swap_flag_is_reserved_with_one_block, .description = "REQ-DCI-RESERVED REQ-TB-CODEWORD")
{
    for (uint32_t format = VL_DCI_2; format <= VL_DCI_2A; format++) {
        const vl_dci_codec codec = CODEC((uint8_t)format, 25, .ports = 2);
        expect_reserved(codec, MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_TB1_RV] = 1), VL_DCI_SWAP, 1);
        expect_reserved(codec, MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_TB2_RV] = 1), VL_DCI_SWAP, 1);
        expect_breaks(codec, MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_SWAP] = 1), "");
    }
}

/* Table 5.3.3.1.2-2 gives it no use there, but does not reserve it. */
Test(payload_rules, the_dai_is_free_in_tdd_configuration_0, .description = "REQ-DCI-RESERVED")
{
    expect_breaks(CODEC(VL_DCI_1A, 25, TDD(0)), MSG([VL_DCI_DAI] = 3), "");
}

Test(payload_rules, the_reserved_bits_of_an_mcch_notification, .description = "REQ-DCI-RESERVED REQ-DCI-MCCH")
{
    expect_reserved(CODEC(VL_DCI_1C, 25, COMMON(VL_RNTI_M)), MSG([VL_DCI_MCCH_CHANGE] = 255), VL_DCI_RESERVED, 1);
}

Test(payload_rules, unused_top_bits_of_a_resource_field, .description = "REQ-DCI-RESERVED")
{
    /* At 25 RB a run takes 9 of format 4's 10 bits; at 11 RB clusters take 6 of its 7, and of format 0's 8. */
    const vl_msg clusters = MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_RB_ASSIGNMENT] = 0, [VL_DCI_TB1_MCS] = 1);
    expect_reserved(CODEC(VL_DCI_4, 25), MSG([VL_DCI_RB_ASSIGNMENT] = 275, [VL_DCI_TB1_MCS] = 1), VL_DCI_RB_ASSIGNMENT,
                    512);
    expect_reserved(CODEC(VL_DCI_4, 11), clusters, VL_DCI_RB_ASSIGNMENT, 64);
    expect_reserved(CODEC(VL_DCI_0, 11), clusters, VL_DCI_RB_ASSIGNMENT, 64);
    expect_breaks(CODEC(VL_DCI_0, 11), MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_HOPPING] = 1), "dci.reserved_bits");
}
