/* Bit strings handled one bit at a time, without the library: the oracle of tests and fuzz harnesses. */
#ifndef TESTS_PLAIN_BITS_H
#define TESTS_PLAIN_BITS_H

#include <verilte/bits_types.h>

static inline bool plain_bit(vl_bits bits, uint32_t k)
{
    return k < VL_MAX_BITS && ((k < 64 ? bits.head : bits.tail) >> (63 - k % 64) & 1U) != 0;
}

static inline vl_bits plain_with(vl_bits bits, uint32_t k)
{
    if (k < VL_MAX_BITS) {
        *(k < 64 ? &bits.head : &bits.tail) |= UINT64_C(1) << (63 - k % 64);
    }
    return bits;
}

static inline vl_bits plain_with_run(vl_bits bits, uint32_t first, uint32_t count)
{
    for (uint32_t k = first; k < VL_MAX_BITS && k - first < count; k++) {
        bits = plain_with(bits, k);
    }
    return bits;
}

static inline vl_bits plain_run(uint32_t first, uint32_t count)
{
    return plain_with_run((vl_bits){0, 0}, first, count);
}

static inline vl_bits plain_common(vl_bits a, vl_bits b)
{
    return (vl_bits){a.head & b.head, a.tail & b.tail};
}

static inline bool plain_same(vl_bits a, vl_bits b)
{
    return a.head == b.head && a.tail == b.tail;
}

static inline uint32_t plain_count(vl_bits bits)
{
    return (uint32_t)(__builtin_popcountll(bits.head) + __builtin_popcountll(bits.tail));
}

/* The greatest value of a field that is 0 to 32 bits wide. */
static inline uint32_t plain_ones(uint32_t width)
{
    return (uint32_t)((UINT64_C(1) << width) - 1);
}

/* Up to 8 bytes, the most significant first. */
static inline uint64_t plain_number(const uint8_t *bytes, uint32_t count)
{
    uint64_t number = 0;
    for (uint32_t i = 0; i < count; i++) {
        number = number << 8 | bytes[i];
    }
    return number;
}

static inline vl_bits plain_from_bytes(const uint8_t bytes[16])
{
    return (vl_bits){plain_number(bytes, 8), plain_number(bytes + 8, 8)};
}

static inline uint32_t plain_first_misfit(const vl_layout *layout, const vl_msg *msg)
{
    uint32_t row = 0;
    while (row < layout->count && msg->field[layout->fields[row].id] <= plain_ones(layout->fields[row].width)) {
        row++;
    }
    return row;
}

static inline vl_bits plain_pack(const vl_layout *layout, const vl_msg *msg)
{
    vl_bits bits = {0, 0};
    for (uint32_t row = 0; row < layout->count; row++) {
        const vl_field field = layout->fields[row];
        for (uint32_t k = 0; k < field.width; k++) {
            if ((msg->field[field.id] >> (field.width - 1 - k) & 1U) != 0) {
                bits = plain_with(bits, field.offset + k);
            }
        }
    }
    return bits;
}

static inline vl_msg plain_unpack(const vl_layout *layout, vl_bits bits)
{
    vl_msg msg = {{0}};
    for (uint32_t row = 0; row < layout->count; row++) {
        const vl_field field = layout->fields[row];
        for (uint32_t k = 0; k < field.width; k++) {
            msg.field[field.id] = 2 * msg.field[field.id] + (plain_bit(bits, field.offset + k) ? 1U : 0U);
        }
    }
    return msg;
}

#endif
