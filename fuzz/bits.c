/* The generic packer on any well-formed layout, against one that moves a bit at a time.
   Input: 16 bytes of bits, a run's first bit and length, the padding, the first field's id, then for each field its
   width and 4 bytes of a value that may be too wide. */
#include "../tests/support/plain_bits.h"
#include "support/harness.h"

#include <string.h>
#include <verilte/bits.h>

enum { HEADER = 20, ROW = 5 };

static vl_layout layout_from(const uint8_t *data, size_t size, vl_msg *values)
{
    vl_layout layout = {0};
    for (size_t at = HEADER; at + ROW <= size && layout.count < VL_MAX_FIELDS; at += ROW) {
        /* 7 is prime to the number of ids, so that none repeats. */
        const uint8_t id = (uint8_t)((data[19] + 7U * layout.count) % VL_FIELD_IDS);
        const uint8_t width = data[at] % (VL_MAX_WIDTH + 1);
        if (layout.used + width <= VL_MAX_BITS) {
            layout.fields[layout.count++] = (vl_field){id, layout.used, width};
            layout.used = (uint8_t)(layout.used + width);
            values->field[id] = (uint32_t)plain_number(&data[at + 1], 4);
        }
    }
    layout.size = (uint8_t)(layout.used + data[18] % (VL_MAX_BITS + 1 - layout.used));
    return layout;
}

static void check_unpacking(const vl_layout *layout, vl_bits bits)
{
    const vl_msg expected = plain_unpack(layout, bits);
    vl_payload payload = {bits, layout->size};
    vl_msg msg;
    memset(&msg, 0xFF, sizeof msg);
    REQUIRE(vl_unpack(layout, &payload, &msg) == VL_OK && memcmp(&msg, &expected, sizeof msg) == 0);
    REQUIRE(vl_pack(layout, &msg, &payload) == VL_OK);
    REQUIRE(plain_same(payload.bits, plain_common(bits, plain_run(0, layout->used))));
    payload.size++;
    REQUIRE(vl_unpack(layout, &payload, &msg) == VL_WRONG_SIZE && memcmp(&msg, &expected, sizeof msg) == 0);
}

static void check_packing(const vl_layout *layout, const vl_msg *msg)
{
    const uint32_t misfit = plain_first_misfit(layout, msg);
    REQUIRE(vl_first_misfit(layout, msg) == misfit);
    vl_payload payload = {{1, 2}, 200};
    const vl_status status = vl_pack(layout, msg, &payload);
    if (misfit == layout->count) {
        REQUIRE(status == VL_OK && payload.size == layout->size && plain_same(payload.bits, plain_pack(layout, msg)));
    } else {
        REQUIRE(status == VL_VALUE_TOO_WIDE && payload.size == 200 && plain_same(payload.bits, (vl_bits){1, 2}));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < HEADER) {
        return 0;
    }
    const vl_bits bits = plain_from_bytes(data);
    REQUIRE(vl_bits_test(bits, data[16]) == plain_bit(bits, data[16]));
    REQUIRE(plain_same(vl_bits_with_run(bits, data[16], data[17]), plain_with_run(bits, data[16], data[17])));
    vl_msg values = {{0}};
    const vl_layout layout = layout_from(data, size, &values);
    check_unpacking(&layout, bits);
    check_packing(&layout, &values);
    return 0;
}
