#include "support/dci_check.h"

#include <stdlib.h>
#include <string.h>

vl_dci_codec codec_of(vl_dci_config config)
{
    vl_dci_codec codec;
    const vl_status status = vl_dci_init(&codec, &config);
    CHECK(status == VL_OK, "format %u, %u RB: %s", config.format, config.n_rb_dl, vl_status_text(status));
    return codec;
}

vl_payload payload_of(const char *bits)
{
    vl_payload payload = {{0, 0}, 0};
    for (const char *at = bits; *at != '\0'; at++) {
        if (*at == '1') {
            payload.bits = plain_with(payload.bits, payload.size);
        }
        if (*at != ' ') {
            payload.size++;
        }
    }
    return payload;
}

vl_rb_set rbs_of(const char *ranges)
{
    vl_rb_set set = {0, 0};
    for (const char *at = ranges; *at != '\0';) {
        char *end = NULL;
        const uint32_t first = (uint32_t)strtoul(at, &end, 10);
        const uint32_t last = *end == '-' ? (uint32_t)strtoul(end + 1, &end, 10) : first;
        CHECK(end != at, "%s", ranges);
        set = plain_with_run(set, first, last - first + 1);
        at = end;
    }
    return set;
}

bool same_msg(const vl_msg *a, const vl_msg *b)
{
    return memcmp(a->field, b->field, sizeof a->field) == 0;
}

bool same_precoding(vl_precoding a, vl_precoding b)
{
    return a.scheme == b.scheme && a.layers == b.layers && a.tpmi == b.tpmi;
}

bool same_ports(vl_antenna_ports a, vl_antenna_ports b)
{
    return a.first_port == b.first_port && a.layers == b.layers && a.n_scid == b.n_scid;
}

uint32_t width_in(const vl_layout *layout, uint8_t id)
{
    for (uint32_t row = 0; row < layout->count; row++) {
        if (layout->fields[row].id == id) {
            return layout->fields[row].width;
        }
    }
    return 0;
}

static vl_msg flagged(const vl_dci_codec *codec, vl_msg msg)
{
    msg.field[VL_DCI_FLAG] = codec->config.format == VL_DCI_1A;
    return msg;
}

vl_payload packed(vl_dci_codec codec, vl_msg msg)
{
    vl_payload payload;
    msg = flagged(&codec, msg);
    const vl_status status = vl_dci_pack(&codec, &msg, &payload);
    CHECK(status == VL_OK, "format %u: %s", codec.config.format, vl_status_text(status));
    return payload;
}

vl_dci_info meaning_of(vl_dci_codec codec, vl_msg msg)
{
    const vl_payload payload = packed(codec, msg);
    vl_dci_info info;
    CHECK(vl_dci_unpack(&codec, &payload, &msg) == VL_OK, "format %u", codec.config.format);
    CHECK(vl_dci_interpret(&codec, &msg, &info) == VL_OK, "format %u", codec.config.format);
    return info;
}

vl_msg unpacked(vl_dci_codec codec, const char *bits)
{
    const vl_payload payload = payload_of(bits);
    vl_msg msg;
    const vl_status status = vl_dci_unpack(&codec, &payload, &msg);
    CHECK(status == VL_OK, "%s: %s", bits, vl_status_text(status));
    return msg;
}

void expect_wire(vl_dci_codec codec, vl_msg msg, const char *bits)
{
    const vl_payload sent = packed(codec, msg);
    const vl_payload expected = payload_of(bits);
    cr_assert_eq(sent.size, expected.size, "%s: packed into %u bits, not %u", bits, sent.size, expected.size);
    cr_assert(plain_same(sent.bits, expected.bits), "%s: packed otherwise", bits);
    const vl_msg received = unpacked(codec, bits);
    msg = flagged(&codec, msg);
    cr_assert(same_msg(&received, &msg), "%s: unpacked otherwise", bits);
}

void expect_prbs(vl_dci_codec codec, vl_msg msg, const char *slot_0, const char *slot_1)
{
    const vl_dci_info info = meaning_of(codec, msg);
    cr_assert_eq(info.allocation_status, VL_OK, "%s: %s", slot_0, vl_status_text(info.allocation_status));
    cr_assert(info.allocation.placed, "%s: not placed", slot_0);
    cr_assert(plain_same(info.allocation.prbs[0], rbs_of(slot_0)), "the first slot is not %s", slot_0);
    cr_assert(plain_same(info.allocation.prbs[1], rbs_of(slot_1)), "the second slot is not %s", slot_1);
    cr_assert_eq(info.allocation.n_prb, plain_count(rbs_of(slot_0)));
}
