#include "input/payload_text.h"

#include <stdbool.h>

static const char *too_long(const long_payload *payload)
{
    return payload->limit == VL_MAX_BITS ? "more than 128 bits" : "more than 640 bits";
}

/* A no-break space comes with text that is copied from a document. */
static size_t space_length(const char *text, size_t length)
{
    if (length >= 2 && text[0] == '\xC2' && text[1] == '\xA0') {
        return 2;
    }
    return text[0] == ' ' || text[0] == '\t' ? 1 : 0;
}

static int hex_value(char c)
{
    if (c >= '0' && c <= '9') {
        return c - '0';
    }
    if (c >= 'a' && c <= 'f') {
        return c - 'a' + 10;
    }
    return c >= 'A' && c <= 'F' ? c - 'A' + 10 : -1;
}

/* `width` is 1 or 4 throughout a payload, so that no digit straddles two words. */
static bool append_digit(long_payload *payload, uint64_t digit, uint32_t width)
{
    if (payload->size == payload->limit) {
        return false;
    }
    payload->words[payload->size / 64] |= digit << (64 - width - payload->size % 64);
    payload->size += width;
    return true;
}

const char *long_payload_from_bits(const char *text, size_t length, long_payload *payload)
{
    for (size_t at = 0; at < length;) {
        const size_t space = space_length(text + at, length - at);
        if (space > 0) {
            at += space;
            continue;
        }
        if (text[at] != '0' && text[at] != '1') {
            return "a character other than 0 and 1";
        }
        if (!append_digit(payload, text[at++] == '1', 1)) {
            return too_long(payload);
        }
    }
    if (payload->size == 0) {
        return "no bits";
    }
    return NULL;
}

static const char *append_hex_word(const char *text, size_t length, size_t *at, long_payload *payload)
{
    for (; *at < length && space_length(text + *at, length - *at) == 0; ++*at) {
        const int digit = hex_value(text[*at]);
        if (digit < 0) {
            return "a character that is no hex digit";
        }
        if (!append_digit(payload, (uint64_t)digit, 4)) {
            return too_long(payload);
        }
    }
    return NULL;
}

const char *long_payload_from_hex(const char *text, size_t length, long_payload *payload)
{
    bool later_prefix = false;
    bool split_byte = false;
    for (size_t at = 0; at < length;) {
        const size_t space = space_length(text + at, length - at);
        if (space > 0) {
            at += space;
            continue;
        }
        if (length - at >= 2 && text[at] == '0' && (text[at + 1] == 'x' || text[at + 1] == 'X')) {
            later_prefix = later_prefix || payload->size > 0;
            at += 2;
        }
        const char *cause = append_hex_word(text, length, &at, payload);
        if (cause != NULL) {
            return cause;
        }
        split_byte = split_byte || payload->size % 8 != 0;
    }
    if (payload->size == 0) {
        return "no hex digits";
    }
    /* "0x4 0x20" is a list of numbers that stands for 0420, not for 420. */
    if (later_prefix && split_byte) {
        return "a group with its own 0x that is not whole bytes";
    }
    return NULL;
}

bool long_payload_bit(const long_payload *payload, uint32_t k)
{
    return (payload->words[k / 64] >> (63 - k % 64) & 1U) != 0;
}

static bool zero_from(const long_payload *payload, uint32_t first)
{
    uint32_t k = first;
    while (k < payload->size && !long_payload_bit(payload, k)) {
        k++;
    }
    return k == payload->size;
}

const char *long_payload_cut(long_payload *payload, uint32_t size)
{
    if (size == 0 || size > payload->limit) {
        return payload->limit == VL_MAX_BITS ? "a size outside 1 to 128 bits" : "a size outside 1 to 640 bits";
    }
    if (payload->size < size) {
        return "too few hex digits for the size";
    }
    if (payload->size > (size + 7) / 8 * 8) {
        return "too many hex digits for the size";
    }
    if (!zero_from(payload, size)) {
        return "bits set beyond the size (hex is left-aligned)";
    }
    payload->size = size;
    return NULL;
}

vl_payload long_payload_narrowed(const long_payload *payload)
{
    return (vl_payload){{payload->words[0], payload->words[1]}, (uint8_t)payload->size};
}

static const char *keep_unless(const char *cause, const long_payload *read, vl_payload *payload)
{
    if (cause == NULL) {
        *payload = long_payload_narrowed(read);
    }
    return cause;
}

const char *payload_from_bits(const char *text, size_t length, vl_payload *payload)
{
    long_payload read = {.limit = VL_MAX_BITS};
    return keep_unless(long_payload_from_bits(text, length, &read), &read, payload);
}

const char *payload_from_hex(const char *text, size_t length, vl_payload *payload)
{
    long_payload read = {.limit = VL_MAX_BITS};
    return keep_unless(long_payload_from_hex(text, length, &read), &read, payload);
}

const char *payload_cut(vl_payload *payload, uint32_t size)
{
    long_payload cut = {VL_MAX_BITS, payload->size, {payload->bits.head, payload->bits.tail}};
    return keep_unless(long_payload_cut(&cut, size), &cut, payload);
}
