/* Payloads as people write them. Each reader returns NULL, or the cause of its refusal. */
#ifndef CLI_INPUT_PAYLOAD_TEXT_H
#define CLI_INPUT_PAYLOAD_TEXT_H

#include <stddef.h>
#include <verilte/csi_types.h>

/* 0 and 1; spaces are skipped. */
const char *payload_from_bits(const char *text, size_t length, vl_payload *payload);

/* Hex digits of either case, with or without 0x and spaces. The size is four bits for each digit. */
const char *payload_from_hex(const char *text, size_t length, vl_payload *payload);

/* Cuts a payload read from left-aligned hex to `size` bits. It must have the digits that this takes, rounded up to
   a digit or to a byte, and the bits that are cut must be zero. */
const char *payload_cut(vl_payload *payload, uint32_t size);

enum { LONG_PAYLOAD_BITS = VL_CSI_MAX_CELLS * VL_MAX_BITS };

/* Left-aligned, like a vl_payload. The caller sets `limit`, to VL_MAX_BITS or LONG_PAYLOAD_BITS, and zeroes the rest. */
typedef struct {
    uint32_t limit, size;
    uint64_t words[LONG_PAYLOAD_BITS / 64];
} long_payload;

/* The same three for these. A refusal may leave the payload changed. */
const char *long_payload_from_bits(const char *text, size_t length, long_payload *payload);
const char *long_payload_from_hex(const char *text, size_t length, long_payload *payload);
const char *long_payload_cut(long_payload *payload, uint32_t size);

bool long_payload_bit(const long_payload *payload, uint32_t k);

/* For one of at most VL_MAX_BITS. */
vl_payload long_payload_narrowed(const long_payload *payload);

#endif
