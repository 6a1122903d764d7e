/* Configurations, round trips, and what packing and unpacking refuse. */
#include "support/dci_check.h"
#include "support/random.h"

#include <string.h>

static void expect_refused(vl_dci_config config, vl_status status)
{
    union {
        vl_dci_codec codec;
        unsigned char bytes[sizeof(vl_dci_codec)];
    } after, before;
    memset(before.bytes, 0xA5, sizeof before.bytes);
    memcpy(after.bytes, before.bytes, sizeof after.bytes);
    const vl_status answer = vl_dci_init(&after.codec, &config);
    CHECK(answer == status, "\"%s\", not \"%s\"", vl_status_text(answer), vl_status_text(status));
    CHECK(memcmp(after.bytes, before.bytes, sizeof after.bytes) == 0, "%s", vl_status_text(status));
}

static void expect_verdict(vl_dci_config config, bool valid, vl_status status)
{
    if (valid) {
        (void)codec_of(config);
    } else {
        expect_refused(config, status);
    }
}

Test(config, every_value_of_every_member, .description = "REQ-DCI-CONFIG REQ-API-STATUS")
{
    for (uint32_t value = 0; value <= UINT8_MAX; value++) {
        const uint8_t v = (uint8_t)value;
        const bool bandwidth = v >= 6 && v <= 110;
        expect_verdict(CONFIG(v, 50, .ports = 2), v < VL_DCI_FORMAT_COUNT, VL_BAD_FORMAT);
        expect_verdict(CONFIG(VL_DCI_1A, 50, .rnti_type = v), v < VL_RNTI_TYPE_COUNT, VL_BAD_RNTI_TYPE);
        expect_verdict(CONFIG(VL_DCI_1A, 50, .search_space = v), v <= 1, VL_BAD_SEARCH_SPACE);
        expect_verdict(CONFIG(VL_DCI_1A, v), bandwidth, VL_BAD_N_RB_DL);
        expect_verdict(CONFIG(VL_DCI_0, 50, .n_rb_ul = v), v == 0 || bandwidth, VL_BAD_N_RB_UL);
        expect_verdict(CONFIG(VL_DCI_1, 50, .ports = v), v <= 2 || v == 4, VL_BAD_PORTS);
        expect_verdict(CONFIG(VL_DCI_1, 50, .duplex = v), v <= 1, VL_BAD_DUPLEX);
        expect_verdict(CONFIG(VL_DCI_1, 50, TDD(v)), v <= 6, VL_BAD_TDD_CONFIG);
        expect_verdict(CONFIG(VL_DCI_1, 50, .subframe = v), v <= 9, VL_BAD_SUBFRAME);
        expect_verdict(CONFIG(VL_DCI_4, 50, .ue_ports = v), v == 0 || v == 2 || v == 4, VL_BAD_UE_PORTS);
        expect_verdict(CONFIG(VL_DCI_4, 50, .ports = 2, .transmission_mode = v), v <= 9, VL_BAD_TRANSMISSION_MODE);
        /* The offset, made even, and the odd RB of 25 must leave something to hop in. */
        expect_verdict(CONFIG(VL_DCI_0, 25, .hopping_offset = v, .hopping_offset_known = true), v <= 22,
                       VL_BAD_HOPPING_OFFSET);
        expect_verdict(CONFIG(VL_DCI_0, 110, .hopping_offset = v, .hopping_offset_known = true), v <= 98,
                       VL_BAD_HOPPING_OFFSET);
    }
}

Test(config, formats_that_need_ports_or_an_uplink, .description = "REQ-DCI-CONFIG REQ-API-STATUS")
{
    for (uint32_t i = 0; i < VL_DCI_FORMAT_COUNT; i++) {
        const uint8_t format = (uint8_t)i;
        const bool precoded = format == VL_DCI_1B || format == VL_DCI_1D || format == VL_DCI_2 || format == VL_DCI_2A;
        expect_verdict(CONFIG(format, 50), !precoded, VL_NEEDS_SEVERAL_PORTS);
        expect_verdict(CONFIG(format, 50, .ports = 1), !precoded, VL_NEEDS_SEVERAL_PORTS);
    }
    expect_refused(CONFIG(VL_DCI_0, 50, .no_uplink = true), VL_NEEDS_UPLINK);
    expect_refused(CONFIG(VL_DCI_4, 50, .no_uplink = true), VL_NEEDS_UPLINK);
    expect_refused(CONFIG(VL_DCI_3, 50, .no_uplink = true), VL_NEEDS_UPLINK);
    /* Format 4 is padded against 2A in mode 3 and against 2 in mode 4, whose sizes take 2 or 4 ports. */
    for (uint8_t mode = 1; mode <= 9; mode++) {
        expect_verdict(CONFIG(VL_DCI_4, 50, .transmission_mode = mode), mode != 3 && mode != 4, VL_NEEDS_SEVERAL_PORTS);
    }
}

Test(config, defaults_are_filled_in, .description = "REQ-DCI-CONFIG")
{
    const vl_dci_config config = CODEC(VL_DCI_4, 75).config;
    cr_assert(config.n_rb_ul == 75 && config.ports == 1 && config.ue_ports == 2 && config.transmission_mode == 1);
}

Test(packing, a_blank_message_has_only_its_flag, .description = "REQ-DCI-FLAG")
{
    for (uint32_t format = 0; format < VL_DCI_FORMAT_COUNT; format++) {
        const vl_dci_codec codec = CODEC((uint8_t)format, 50, .ports = 2);
        vl_msg msg;
        memset(&msg, 0xFF, sizeof msg);
        vl_dci_blank(&codec, &msg);
        cr_assert(same_msg(&msg, &MSG([VL_DCI_FLAG] = format == VL_DCI_1A)));
    }
}

static void expect_pack_refused(vl_dci_codec codec, vl_msg msg, vl_status status)
{
    vl_payload payload = {{1, 2}, 3};
    CHECK(vl_dci_pack(&codec, &msg, &payload) == status, "format %u", codec.config.format);
    CHECK(plain_same(payload.bits, (vl_bits){1, 2}) && payload.size == 3, "format %u", codec.config.format);
    if (status == VL_VALUE_TOO_WIDE) {
        vl_dci_info info = {.purpose = 200};
        CHECK(vl_dci_interpret(&codec, &msg, &info) == status && info.purpose == 200, "format %u", codec.config.format);
    }
}

static void expect_unpack_refused(vl_dci_codec codec, vl_payload payload, vl_status status)
{
    vl_msg msg = MSG(1, 2, 3);
    cr_assert_eq(vl_dci_unpack(&codec, &payload, &msg), status);
    cr_assert(same_msg(&msg, &MSG(1, 2, 3)));
}

Test(packing, each_field_refuses_one_more_than_it_holds, .description = "REQ-BITS-FIT REQ-API-STATUS")
{
    for (uint32_t i = 0; i < 2 * VL_DCI_FORMAT_COUNT; i++) {
        const vl_dci_codec codec = CODEC((uint8_t)(i / 2), 50, .ports = 2, .duplex = (uint8_t)(i % 2));
        for (uint32_t row = 0; row < codec.layout.count; row++) {
            const vl_field field = codec.layout.fields[row];
            vl_msg msg;
            vl_dci_blank(&codec, &msg);
            msg.field[field.id] = 1U << field.width;
            if (field.id != VL_DCI_FLAG) {
                expect_pack_refused(codec, msg, VL_VALUE_TOO_WIDE);
            }
        }
    }
}

Test(packing, the_other_flag_is_refused, .description = "REQ-DCI-FLAG REQ-API-STATUS")
{
    for (uint32_t cif = 0; cif < 2; cif++) {
        const vl_dci_codec uplink = CODEC(VL_DCI_0, 25, .carrier_indicator = cif == 1);
        const vl_dci_codec downlink = CODEC(VL_DCI_1A, 25, .carrier_indicator = cif == 1);
        expect_pack_refused(uplink, MSG([VL_DCI_FLAG] = 1), VL_WRONG_FLAG);
        expect_pack_refused(downlink, MSG([VL_DCI_FLAG] = 0), VL_WRONG_FLAG);
        expect_unpack_refused(uplink, packed(downlink, MSG(0)), VL_WRONG_FLAG);
        expect_unpack_refused(downlink, packed(uplink, MSG([VL_DCI_CARRIER_INDICATOR] = 7 * cif)), VL_WRONG_FLAG);
    }
}

Test(packing, a_bit_more_or_less_is_refused, .description = "REQ-API-STATUS")
{
    for (uint32_t format = 0; format < VL_DCI_FORMAT_COUNT; format++) {
        const vl_dci_codec codec = CODEC((uint8_t)format, 25, .ports = 2);
        const vl_payload right = packed(codec, MSG(0));
        expect_unpack_refused(codec, (vl_payload){right.bits, right.size - 1}, VL_WRONG_SIZE);
        expect_unpack_refused(codec, (vl_payload){right.bits, right.size + 1}, VL_WRONG_SIZE);
    }
}

static vl_dci_codec random_codec(uint64_t *seed)
{
    vl_dci_config config = {0};
    config.format = (uint8_t)random_below(seed, VL_DCI_FORMAT_COUNT);
    config.rnti_type = (uint8_t)random_below(seed, VL_RNTI_TYPE_COUNT);
    config.search_space = (uint8_t)random_below(seed, 2);
    config.n_rb_dl = (uint8_t)(6 + random_below(seed, 105));
    config.n_rb_ul = (uint8_t)(6 + random_below(seed, 105));
    config.ports = random_below(seed, 2) == 0 ? 2 : 4;
    config.ue_ports = random_below(seed, 2) == 0 ? 2 : 4;
    config.duplex = (uint8_t)random_below(seed, 2);
    config.tdd_config = (uint8_t)random_below(seed, 7);
    config.transmission_mode = (uint8_t)(1 + random_below(seed, 9));
    config.carrier_indicator = random_below(seed, 2) == 1;
    config.csi_request_2bit = random_below(seed, 2) == 1;
    config.srs_request = random_below(seed, 2) == 1;
    return codec_of(config);
}

Test(packing, seeded_messages_come_back, .description = "REQ-BITS-ORDER REQ-BITS-PADDING REQ-DCI-FIELDS")
{
    uint64_t seed = 2;
    for (uint32_t draw = 0; draw < 50000; draw++) {
        const vl_dci_codec codec = random_codec(&seed);
        const vl_bits noise = {random_word(&seed), 0};
        vl_msg sent = plain_unpack(&codec.layout, noise);
        const vl_layout *layout = vl_dci_layout(&codec, &sent);
        sent = plain_unpack(layout, noise);
        sent.field[VL_DCI_FLAG] = codec.config.format == VL_DCI_1A;

        vl_payload payload;
        vl_msg received;
        CHECK(vl_dci_pack(&codec, &sent, &payload) == VL_OK && payload.size == layout->size, "draw %u", draw);
        CHECK(plain_same(payload.bits, plain_pack(vl_dci_layout(&codec, &sent), &sent)), "draw %u", draw);
        payload.bits = plain_with_run(payload.bits, layout->used, layout->size - layout->used);
        CHECK(vl_dci_unpack(&codec, &payload, &received) == VL_OK && same_msg(&received, &sent), "draw %u", draw);
    }
}
