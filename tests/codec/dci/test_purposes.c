/* What a message is for: PDCCH orders (TS 36.212 5.3.3.1.3), semi-persistent scheduling (TS 36.213 9.2), and the
   messages that schedule nothing. */
#include "support/dci_check.h"
#include "support/dci_model.h"

static bool schedules_nothing(vl_dci_info info)
{
    return info.allocation_status == VL_NOT_IN_FORMAT && info.allocation.n_prb == 0 && !info.blocks[0].enabled &&
           info.blocks[0].tbs == 0 && info.codewords == 0;
}

Test(orders, one_is_made_at_every_bandwidth, .description = "REQ-DCI-ORDER")
{
    for (uint8_t n_rb = 6; n_rb <= 110; n_rb++) {
        const vl_dci_codec codec = CODEC(VL_DCI_1A, n_rb, .duplex = n_rb % 2, .carrier_indicator = true);
        vl_msg msg = MSG([VL_DCI_CARRIER_INDICATOR] = 6, [VL_DCI_DISTRIBUTED] = 1, [VL_DCI_MCS] = 9, [VL_DCI_TPC] = 3);
        cr_assert_eq(vl_dci_make_order(&codec, 63, 15, &msg), VL_OK);
        vl_payload payload;
        cr_assert_eq(vl_dci_pack(&codec, &msg, &payload), VL_OK);
        const vl_bits expected = plain_with_run(payload_of("110 1 0").bits, 5, model_riv_width(n_rb) + 6 + 4);
        cr_assert(plain_same(payload.bits, expected) && payload.size == codec.layout.size, "%u RB", n_rb);
        const vl_dci_info info = meaning_of(codec, msg);
        cr_assert(info.purpose == VL_DCI_PDCCH_ORDER && schedules_nothing(info), "%u RB", n_rb);
    }
}

Test(orders, it_takes_a_c_rnti_the_localized_flag_and_all_ones, .description = "REQ-DCI-ORDER")
{
    for (uint32_t i = 0; i < VL_RNTI_TYPE_COUNT * 4; i++) {
        const vl_dci_codec codec = CODEC(VL_DCI_1A, 25, .rnti_type = (uint8_t)(i / 4));
        const vl_msg msg =
            MSG([VL_DCI_FLAG] = 1, [VL_DCI_DISTRIBUTED] = i % 2, [VL_DCI_RB_ASSIGNMENT] = 511 - i / 2 % 2);
        const bool order = i / 4 == VL_RNTI_C && i % 4 == 0;
        cr_assert_eq(meaning_of(codec, msg).purpose == VL_DCI_PDCCH_ORDER, order, "case %u", i);
        cr_assert_eq(vl_dci_layout(&codec, &msg), order ? &codec.order_layout : &codec.layout, "case %u", i);
    }
    const vl_dci_info info = meaning_of(CODEC(VL_DCI_1B, 25, .ports = 2), MSG([VL_DCI_RB_ASSIGNMENT] = 511));
    cr_assert(info.purpose == VL_DCI_DOWNLINK_ASSIGNMENT && info.allocation_status == VL_BAD_RIV);
}

static void expect_no_order(vl_dci_codec codec, uint8_t preamble, uint8_t mask, vl_status status)
{
    vl_msg msg = MSG([VL_DCI_MCS] = 3);
    cr_assert_eq(vl_dci_make_order(&codec, preamble, mask, &msg), status);
    cr_assert(same_msg(&msg, &MSG([VL_DCI_MCS] = 3)));
}

Test(orders, what_cannot_be_one_is_refused, .description = "REQ-DCI-ORDER REQ-API-STATUS")
{
    expect_no_order(CODEC(VL_DCI_1A, 25), 64, 0, VL_VALUE_TOO_WIDE);
    expect_no_order(CODEC(VL_DCI_1A, 25), 0, 16, VL_VALUE_TOO_WIDE);
    expect_no_order(CODEC(VL_DCI_0, 25), 0, 0, VL_NOT_IN_FORMAT);
    expect_no_order(CODEC(VL_DCI_1A, 25, SPS), 0, 0, VL_NOT_IN_FORMAT);
}

/* Sets each field of `valid` to each of its values (a wide field to the 32 highest), and asks for the purpose. */
typedef uint8_t judge(const uint32_t *field);

static void check_neighbours(vl_dci_codec codec, vl_msg valid, judge *expected)
{
    for (uint32_t row = 0; row < codec.layout.count; row++) {
        const vl_field field = codec.layout.fields[row];
        for (uint32_t below_top = 0; below_top < 32 && below_top <= plain_ones(field.width); below_top++) {
            vl_msg msg = valid;
            msg.field[field.id] = plain_ones(field.width) - below_top;
            CHECK(meaning_of(codec, msg).purpose == expected(msg.field), "format %u, field %u is %u",
                  codec.config.format, field.id, msg.field[field.id]);
        }
    }
}

/* Tables 9.2-1 and 9.2-1A at 25 RB, given whether the fields that both tables set to zero are zero. */
static uint8_t validated(uint32_t ndi, bool zeros, uint32_t mcs, uint32_t rb_assignment)
{
    if (ndi == 1) {
        return VL_DCI_SPS_RETRANSMISSION;
    }
    if (zeros && mcs < 16) {
        return VL_DCI_SPS_ACTIVATION;
    }
    return zeros && mcs == 31 && rb_assignment == 511 ? VL_DCI_SPS_RELEASE : VL_DCI_SPS_INVALID;
}

static uint8_t in_format_0(const uint32_t *field)
{
    return validated(field[VL_DCI_NDI], field[VL_DCI_TPC] == 0 && field[VL_DCI_CYCLIC_SHIFT] == 0, field[VL_DCI_MCS],
                     field[VL_DCI_RB_ASSIGNMENT]);
}

static uint8_t in_format_1a(const uint32_t *field)
{
    return validated(field[VL_DCI_NDI], field[VL_DCI_HARQ_PROCESS] == 0 && field[VL_DCI_RV] == 0, field[VL_DCI_MCS],
                     field[VL_DCI_RB_ASSIGNMENT]);
}

static uint8_t in_format_1(const uint32_t *field)
{
    const uint8_t purpose = in_format_1a(field);
    return purpose == VL_DCI_SPS_RELEASE ? VL_DCI_SPS_INVALID : purpose;
}

Test(sps, validation_with_one_block, .description = "REQ-DCI-SPS")
{
    const vl_msg activation = MSG([VL_DCI_RB_ASSIGNMENT] = 27, [VL_DCI_MCS] = 15);
    const vl_msg release = MSG([VL_DCI_RB_ASSIGNMENT] = 511, [VL_DCI_MCS] = 31);
    for (uint8_t duplex = 0; duplex < 2; duplex++) {
        for (uint32_t i = 0; i < 2; i++) {
            const vl_msg valid = i == 0 ? activation : release;
            check_neighbours(CODEC(VL_DCI_0, 25, SPS, .duplex = duplex, .srs_request = true), valid, in_format_0);
            check_neighbours(CODEC(VL_DCI_1A, 25, SPS, .duplex = duplex, .srs_request = true), valid, in_format_1a);
            /* At 18 RB its bitmap has 9 bits too. */
            check_neighbours(CODEC(VL_DCI_1, 18, SPS, .duplex = duplex), valid, in_format_1);
        }
    }
}

static void expect_lone_block(vl_dci_codec codec, uint32_t harq, vl_dci_block on, uint8_t purpose)
{
    /* The disabled block's NDI is the opposite, and must not count. */
    const vl_msg first =
        MSG([VL_DCI_RB_ASSIGNMENT] = 63, [VL_DCI_HARQ_PROCESS] = harq, [VL_DCI_TB1_MCS] = on.mcs,
            [VL_DCI_TB1_NDI] = on.ndi, [VL_DCI_TB1_RV] = on.rv, [VL_DCI_TB2_NDI] = 1U - on.ndi, [VL_DCI_TB2_RV] = 1);
    const vl_msg second =
        MSG([VL_DCI_RB_ASSIGNMENT] = 63, [VL_DCI_HARQ_PROCESS] = harq, [VL_DCI_TB2_MCS] = on.mcs,
            [VL_DCI_TB2_NDI] = on.ndi, [VL_DCI_TB2_RV] = on.rv, [VL_DCI_TB1_NDI] = 1U - on.ndi, [VL_DCI_TB1_RV] = 1);
    cr_assert_eq(meaning_of(codec, first).purpose, purpose, "format %u, MCS %u", codec.config.format, on.mcs);
    cr_assert_eq(meaning_of(codec, second).purpose, purpose, "format %u, MCS %u", codec.config.format, on.mcs);
}

Test(sps, validation_of_formats_2_to_2c_reads_the_enabled_block, .description = "REQ-DCI-SPS")
{
    for (uint32_t format = VL_DCI_2; format <= VL_DCI_2C; format++) {
        const vl_dci_codec codec = CODEC((uint8_t)format, 6, SPS, .ports = 2);
        expect_lone_block(codec, 0, (vl_dci_block){.mcs = 0}, VL_DCI_SPS_ACTIVATION);
        expect_lone_block(codec, 0, (vl_dci_block){.mcs = 15}, VL_DCI_SPS_ACTIVATION);
        expect_lone_block(codec, 0, (vl_dci_block){.mcs = 16}, VL_DCI_SPS_INVALID);
        expect_lone_block(codec, 0, (vl_dci_block){.mcs = 31}, VL_DCI_SPS_INVALID);
        expect_lone_block(codec, 1, (vl_dci_block){.mcs = 15}, VL_DCI_SPS_INVALID);
        expect_lone_block(codec, 0, (vl_dci_block){.mcs = 15, .rv = 2}, VL_DCI_SPS_INVALID);
        expect_lone_block(codec, 5, (vl_dci_block){.mcs = 29, .ndi = 1, .rv = 2}, VL_DCI_SPS_RETRANSMISSION);
        cr_assert_eq(meaning_of(codec, MSG([VL_DCI_TB1_RV] = 1, [VL_DCI_TB2_RV] = 1)).purpose, VL_DCI_SPS_INVALID);
    }
}

Test(sps, an_activation_schedules_as_usual, .description = "REQ-DCI-SPS REQ-TB-SIZE")
{
    const vl_msg msg = MSG([VL_DCI_RB_ASSIGNMENT] = 27, [VL_DCI_MCS] = 10);
    expect_prbs(CODEC(VL_DCI_1A, 25, SPS), msg, "2-3", "2-3");
    cr_assert_eq(meaning_of(CODEC(VL_DCI_1A, 25, SPS), msg).blocks[0].tbs, 296);
    cr_assert_eq(meaning_of(CODEC(VL_DCI_0, 25, SPS), msg).blocks[0].tbs, 328);
}

Test(sps, a_release_is_made_at_every_bandwidth, .description = "REQ-DCI-SPS")
{
    for (uint32_t i = 2 * VL_MIN_RB; i <= 2 * VL_MAX_RB + 1; i++) {
        const uint8_t n_rb = (uint8_t)(i / 2);
        const vl_dci_codec codec = i % 2 == 0 ? CODEC(VL_DCI_0, 50, SPS, .n_rb_ul = n_rb, .carrier_indicator = true)
                                              : CODEC(VL_DCI_1A, n_rb, SPS, .n_rb_ul = 50, .carrier_indicator = true);
        vl_msg msg = plain_unpack(&codec.layout, payload_of("101 1 1 10101010 10101011 11111111 1111").bits);
        cr_assert_eq(vl_dci_make_sps_release(&codec, &msg), VL_OK);
        cr_assert(msg.field[VL_DCI_MCS] == 31 && msg.field[VL_DCI_CARRIER_INDICATOR] == 5);
        cr_assert_eq(msg.field[VL_DCI_RB_ASSIGNMENT], plain_ones(model_riv_width(n_rb)));
        const vl_dci_info info = meaning_of(codec, msg);
        cr_assert(info.purpose == VL_DCI_SPS_RELEASE && schedules_nothing(info), "case %u", i);
    }
}

Test(sps, other_formats_and_rntis_have_no_release, .description = "REQ-DCI-SPS REQ-API-STATUS")
{
    const vl_dci_codec codecs[] = {CODEC(VL_DCI_1, 25, SPS), CODEC(VL_DCI_1A, 25), CODEC(VL_DCI_0, 25)};
    for (size_t i = 0; i < LENGTH(codecs); i++) {
        vl_msg msg = MSG([VL_DCI_MCS] = 3);
        cr_assert_eq(vl_dci_make_sps_release(&codecs[i], &msg), VL_NOT_IN_FORMAT);
        cr_assert(same_msg(&msg, &MSG([VL_DCI_MCS] = 3)));
    }
    const vl_msg like_a_release = MSG([VL_DCI_RB_ASSIGNMENT] = 511, [VL_DCI_MCS] = 31);
    cr_assert_eq(meaning_of(CODEC(VL_DCI_0, 25), like_a_release).purpose, VL_DCI_UPLINK_GRANT);
}

Test(purposes, power_control_and_mcch_notification_schedule_nothing, .description = "REQ-DCI-MCCH REQ-DCI-FIELDS")
{
    vl_dci_info info = meaning_of(CODEC(VL_DCI_3, 25, .rnti_type = VL_RNTI_TPC_PUCCH), MSG([VL_DCI_TPC_1] = 3));
    cr_assert(info.purpose == VL_DCI_POWER_CONTROL && info.block_count == 0 && schedules_nothing(info));
    info = meaning_of(CODEC(VL_DCI_3A, 25, .rnti_type = VL_RNTI_TPC_PUSCH), MSG([VL_DCI_TPC_1] = 1));
    cr_assert(info.purpose == VL_DCI_POWER_CONTROL && info.block_count == 0 && schedules_nothing(info));
    info = meaning_of(CODEC(VL_DCI_1C, 25, .rnti_type = VL_RNTI_M), MSG([VL_DCI_MCCH_CHANGE] = 128));
    cr_assert(info.purpose == VL_DCI_MCCH_NOTIFICATION && info.block_count == 0 && schedules_nothing(info));
}
