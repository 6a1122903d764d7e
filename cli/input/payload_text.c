#include "input/payload_text.h"

#include <stdbool.h>

static const char too_long[] = "more than 128 bits";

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

/* `width` is 1 or 4 throughout a payload, so that no digit straddles the two words. */
static bool append_digit(vl_payload *payload, uint64_t digit, uint32_t width)
{
    if (payload->size == VL_MAX_BITS) {
        return false;
    }
    uint64_t *word = payload->size < 64 ? &payload->bits.head : &payload->bits.tail;
    *word |= digit << (64 - width - payload->size % 64U);
    payload->size = (uint8_t)(payload->size + width);
    return true;
}

const char *payload_from_bits(const char *text, size_t length, vl_payload *payload)
{
    vl_payload read = {0};
    for (size_t at = 0; at < length;) {
        const size_t space = space_length(text + at, length - at);
        if (space > 0) {
            at += space;
            continue;
        }
        if (text[at] != '0' && text[at] != '1') {
            return "a character other than 0 and 1";
        }
        if (!append_digit(&read, text[at++] == '1', 1)) {
            return too_long;
        }
    }
    if (read.size == 0) {
        return "no bits";
    }
    *payload = read;
    return NULL;
}

static const char *append_hex_word(const char *text, size_t length, size_t *at, vl_payload *payload)
{
    for (; *at < length && space_length(text + *at, length - *at) == 0; ++*at) {
        const int digit = hex_value(text[*at]);
        if (digit < 0) {
            return "a character that is no hex digit";
        }
        if (!append_digit(payload, (uint64_t)digit, 4)) {
            return too_long;
        }
    }
    return NULL;
}

const char *payload_from_hex(const char *text, size_t length, vl_payload *payload)
{
    vl_payload read = {0};
    bool later_prefix = false;
    bool split_byte = false;
    for (size_t at = 0; at < length;) {
        const size_t space = space_length(text + at, length - at);
        if (space > 0) {
            at += space;
            continue;
        }
        if (length - at >= 2 && text[at] == '0' && (text[at + 1] == 'x' || text[at + 1] == 'X')) {
            later_prefix = later_prefix || read.size > 0;
            at += 2;
        }
        const char *cause = append_hex_word(text, length, &at, &read);
        if (cause != NULL) {
            return cause;
        }
        split_byte = split_byte || read.size % 8 != 0;
    }
    if (read.size == 0) {
        return "no hex digits";
    }
    /* "0x4 0x20" is a list of numbers that stands for 0420, not for 420. */
    if (later_prefix && split_byte) {
        return "a group with its own 0x that is not whole bytes";
    }
    *payload = read;
    return NULL;
}

static bool zero_from(vl_bits bits, uint32_t first)
{
    if (first < 64) {
        return bits.head << first == 0 && bits.tail == 0;
    }
    return first == VL_MAX_BITS || bits.tail << (first - 64) == 0;
}

const char *payload_cut(vl_payload *payload, uint32_t size)
{
    if (size == 0 || size > VL_MAX_BITS) {
        return "a size outside 1 to 128 bits";
    }
    if (payload->size < size) {
        return "too few hex digits for the size";
    }
    if (payload->size > (size + 7) / 8 * 8) {
        return "too many hex digits for the size";
    }
    if (!zero_from(payload->bits, size)) {
        return "bits set beyond the size (hex is left-aligned)";
    }
    payload->size = (uint8_t)size;
    return NULL;
}
