/* Bit strings and the generic packer, with layouts that no DCI format has. */
#include "support/dci_check.h"
#include "support/random.h"

#include <string.h>

/* Field 7 lies across the two words, and field 9 has no bits. */
static const vl_layout wide = {
    .count = 6,
    .used = 101,
    .size = 104,
    .fields = {{71, 0, 32}, {3, 32, 27}, {9, 59, 0}, {7, 59, 10}, {0, 69, 31}, {40, 100, 1}},
};
static const vl_msg wide_msg = {
    .field = {[71] = 0x80000001U, [3] = 0x4000003, [7] = 0x2A5, [0] = 0x40000005, [40] = 1}};
static const char wide_bits[] = "10000000000000000000000000000001 100000000000000000000000011 1010100101 "
                                "1000000000000000000000000000101 1 000";

Test(bits, bit_0_is_the_top_of_the_head, .description = "REQ-BITS-STRING")
{
    const vl_bits bits = {0x8000000000000001U, 0x4000000000000001U};
    for (uint32_t k = 0; k < 300; k++) {
        CHECK(vl_bits_test(bits, k) == (k == 0 || k == 63 || k == 65 || k == 127), "bit %u", k);
    }
    cr_assert_not(vl_bits_test((vl_bits){UINT64_MAX, UINT64_MAX}, UINT32_MAX));
}

Test(bits, every_run_adds_its_bits_and_no_other, .description = "REQ-BITS-STRING")
{
    const vl_bits before = {0x0100000000100000U, 0x0000020000000400U};
    for (uint32_t first = 0; first < 140; first++) {
        for (uint32_t count = 0; count < 140; count++) {
            CHECK(plain_same(vl_bits_with_run(before, first, count), plain_with_run(before, first, count)),
                  "%u from %u", count, first);
        }
    }
    cr_assert(plain_same(vl_bits_with_run(before, 120, UINT32_MAX), plain_with_run(before, 120, 8)));
    cr_assert(plain_same(vl_bits_with_run(before, UINT32_MAX, 5), before));
}

Test(bits, fields_cross_the_word_boundary_in_order, .description = "REQ-BITS-ORDER REQ-BITS-PADDING")
{
    const vl_payload expected = payload_of(wide_bits);
    vl_payload payload = {{UINT64_MAX, UINT64_MAX}, 0};
    cr_assert_eq(vl_pack(&wide, &wide_msg, &payload), VL_OK);
    cr_assert_eq(payload.size, 104);
    cr_assert(plain_same(payload.bits, expected.bits));

    vl_msg msg;
    memset(&msg, 0xFF, sizeof msg);
    cr_assert_eq(vl_unpack(&wide, &expected, &msg), VL_OK);
    cr_assert(same_msg(&msg, &wide_msg));
}

Test(bits, four_full_fields_fill_the_string, .description = "REQ-BITS-ORDER")
{
    const vl_layout full = {4, 128, 128, {{0, 0, 32}, {1, 32, 32}, {2, 64, 32}, {3, 96, 32}}};
    const vl_msg msg = MSG(0x01234567, 0x89ABCDEFU, 0xFEDCBA98U, 0x76543211);
    vl_payload payload;
    cr_assert_eq(vl_pack(&full, &msg, &payload), VL_OK);
    cr_assert(plain_same(payload.bits, (vl_bits){0x0123456789ABCDEFU, 0xFEDCBA9876543211U}));
}

Test(bits, what_lies_outside_the_fields_is_ignored, .description = "REQ-BITS-PADDING")
{
    vl_msg msg = wide_msg;
    msg.field[5] = UINT32_MAX;
    vl_payload payload;
    cr_assert_eq(vl_pack(&wide, &msg, &payload), VL_OK);
    cr_assert(plain_same(payload.bits, payload_of(wide_bits).bits));

    payload.bits = plain_with_run(payload.bits, wide.used, VL_MAX_BITS);
    cr_assert_eq(vl_unpack(&wide, &payload, &msg), VL_OK);
    cr_assert(same_msg(&msg, &wide_msg));
}

Test(bits, a_value_too_wide_is_refused_and_located, .description = "REQ-BITS-FIT REQ-API-STATUS")
{
    cr_assert_eq(vl_first_misfit(&wide, &wide_msg), wide.count);
    vl_msg msg = wide_msg;
    for (uint8_t row = wide.count - 1; row > 0; row--) {
        msg.field[wide.fields[row].id] = 1U << wide.fields[row].width;
        vl_payload payload = {{1, 2}, 3};
        cr_assert_eq(vl_first_misfit(&wide, &msg), row);
        cr_assert_eq(vl_pack(&wide, &msg, &payload), VL_VALUE_TOO_WIDE);
        cr_assert(plain_same(payload.bits, (vl_bits){1, 2}) && payload.size == 3);
    }
}

Test(bits, a_payload_of_another_size_is_refused, .description = "REQ-API-STATUS")
{
    for (uint32_t size = 0; size <= UINT8_MAX; size++) {
        const vl_payload payload = {{0, 0}, (uint8_t)size};
        vl_msg msg = wide_msg;
        CHECK(vl_unpack(&wide, &payload, &msg) == (size == wide.size ? VL_OK : VL_WRONG_SIZE), "%u", size);
        CHECK(same_msg(&msg, &wide_msg) == (size != wide.size), "%u", size);
    }
}

static vl_layout random_layout(uint64_t *seed)
{
    vl_layout layout = {0};
    const uint32_t first_id = random_below(seed, VL_FIELD_IDS);
    const uint32_t widest = 1 + random_below(seed, VL_MAX_WIDTH);
    for (uint32_t rows = random_below(seed, VL_MAX_FIELDS + 1); rows > 0; rows--) {
        const uint8_t width = (uint8_t)random_below(seed, widest + 1);
        if (layout.used + width <= VL_MAX_BITS) {
            layout.fields[layout.count++] =
                (vl_field){(uint8_t)((first_id + 5 * rows) % VL_FIELD_IDS), layout.used, width};
            layout.used += width;
        }
    }
    layout.size = (uint8_t)(layout.used + random_below(seed, VL_MAX_BITS - layout.used + 1U));
    return layout;
}

Test(bits, seeded_layouts_agree_with_a_bit_by_bit_packer, .description = "REQ-BITS-ORDER REQ-BITS-PADDING")
{
    uint64_t seed = 1;
    for (uint32_t draw = 0; draw < 20000; draw++) {
        const vl_layout layout = random_layout(&seed);
        vl_payload noise = {{random_word(&seed), 0}, layout.size};
        noise.bits.tail = random_word(&seed);
        const vl_msg expected = plain_unpack(&layout, noise.bits);
        vl_msg msg;
        vl_payload payload;
        CHECK(vl_unpack(&layout, &noise, &msg) == VL_OK && same_msg(&msg, &expected), "draw %u", draw);
        CHECK(vl_pack(&layout, &msg, &payload) == VL_OK && payload.size == layout.size, "draw %u", draw);
        CHECK(plain_same(payload.bits, plain_common(noise.bits, plain_run(0, layout.used))), "draw %u", draw);
    }
}
