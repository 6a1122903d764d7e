#include "input/hex_cell.h"

#include "input/cell_numbers.h"
#include "input/payload_text.h"

#include <string.h>

#define ADVICE ": use the original log, or import this column as text"

/* A spreadsheet keeps this many significant digits, and writes zeros for the rest. */
enum { SPREADSHEET_DIGITS = 15 };

static bool is_hex_of_size(const char *text, size_t length, uint32_t size)
{
    vl_payload payload;
    return payload_from_hex(text, length, &payload) == NULL && payload_cut(&payload, size) == NULL;
}

/* Whether other hex of this size is the same number: 12345600 may have been 123456e2. */
static bool has_other_spelling(const table_cell *cell, uint32_t size)
{
    const size_t length = cell->length;
    if (cell->text[0] == '0' || strspn(cell->text, "0123456789") != length) {
        return false;
    }
    size_t zeros = 0;
    while (cell->text[length - 1 - zeros] == '0') {
        zeros++;
    }
    if (zeros > 0 && length > SPREADSHEET_DIGITS && size > 4 * SPREADSHEET_DIGITS && size > 4 * (length - zeros)) {
        return true;
    }
    for (size_t exponent = 2; exponent <= zeros; exponent++) {
        /* Only the end decides whether a spelling fits, and zeros in the exponent clear the most of it. */
        char spelling[2 * MAX_CELL_LENGTH];
        (void)snprintf(spelling, sizeof spelling, "%.*se%0*zu", (int)(length - exponent), cell->text, (int)exponent - 1,
                       exponent);
        if (is_hex_of_size(spelling, length, size)) {
            return true;
        }
    }
    return false;
}

/* Sniffers write whole bytes. One digit fewer holds the size too if the last is all padding, but 4059440 may then
   just as well be 04059440. Its ends tell: a stripped cell starts with no zero, and ends with that padding. */
static bool may_have_lost_a_zero(const table_cell *cell, const vl_payload *payload)
{
    return payload->size % 8 != 0 && payload->bits.head >> 60 != 0 && cell->text[cell->length - 1] == '0';
}

const char *hex_cell_read(const table_cell *cell, uint32_t size, bool *retyped, vl_payload *payload)
{
    const char *cause = payload_from_hex(cell->text, cell->length, payload);
    const bool number = cell_is_number(cell);
    if (cause == NULL && (payload->size < size || may_have_lost_a_zero(cell, payload))) {
        *retyped = *retyped || number;
        return "too few hex digits for the size, as when a spreadsheet drops leading zeros" ADVICE;
    }
    cause = cause != NULL ? cause : payload_cut(payload, size);
    if (cause != NULL && number && (strpbrk(cell->text, ".,+-") != NULL || cell->length > ((size_t)size + 7) / 8 * 2)) {
        *retyped = true;
        return "a number and not hex of this size, as when a spreadsheet converts it" ADVICE;
    }
    if (cause == NULL && *retyped && has_other_spelling(cell, size)) {
        return "digits that a spreadsheet may have made from other hex" ADVICE;
    }
    return cause;
}
