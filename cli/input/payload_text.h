/* Payloads as people write them. Each reader returns NULL, or the cause of its refusal. */
#ifndef CLI_INPUT_PAYLOAD_TEXT_H
#define CLI_INPUT_PAYLOAD_TEXT_H

#include <stddef.h>
#include <verilte/bits_types.h>

/* 0 and 1; spaces are skipped. */
const char *payload_from_bits(const char *text, size_t length, vl_payload *payload);

/* Hex digits of either case, with or without 0x and spaces. The size is four bits for each digit. */
const char *payload_from_hex(const char *text, size_t length, vl_payload *payload);

/* Cuts a payload read from left-aligned hex to `size` bits. It must have the digits that this takes, rounded up to
   a digit or to a byte, and the bits that are cut must be zero. */
const char *payload_cut(vl_payload *payload, uint32_t size);

#endif
