/* Bit strings, and the layouts that put fields into them. The functions are in bits.h. */
#ifndef VERILTE_BITS_TYPES_H
#define VERILTE_BITS_TYPES_H

#include <stdbool.h>
#include <stdint.h>

enum {
    VL_MAX_BITS = 128,
    VL_MAX_WIDTH = 32,  /**< of one field */
    VL_MAX_FIELDS = 32, /**< in one layout */
    VL_FIELD_IDS = 72,
    VL_NO_FIELD = 255
};

/** Bits 0 to 127, left-aligned: bit 0 is the top bit of `head`, and bit 64 that of `tail`. */
typedef struct {
    uint64_t head, tail;
} vl_bits;

/** The information bits a_0 to a_(size-1) of a message, with padding and without CRC. */
typedef struct {
    vl_bits bits;
    uint8_t size;
} vl_payload;

/** A field takes bits `offset` to `offset + width - 1`, most significant first. Width 0 means that
    the format has the field, and this configuration does not. */
typedef struct {
    uint8_t id, offset, width;
} vl_field;

/** Fields in transmitted order. They fill bits 0 to `used - 1`; the rest, up to `size`, is padding. */
typedef struct {
    uint8_t count, used, size;
    vl_field fields[VL_MAX_FIELDS];
} vl_layout;

/** Raw field values, by field id. */
typedef struct {
    uint32_t field[VL_FIELD_IDS];
} vl_msg;

#endif
