#include "input/cell_numbers.h"

#include <ctype.h>
#include <string.h>

enum { SNIFFER_DECIMALS = 6 };

/* The spelling digits[.digits][e[sign]digits]. */
typedef struct {
    const char *whole, *fraction, *exponent; /* `exponent` is NULL if there is none */
    size_t whole_length, fraction_length;
} decimal;

static size_t count_digits(const char *text)
{
    size_t count = 0;
    while (text[count] >= '0' && text[count] <= '9') {
        count++;
    }
    return count;
}

static bool split_decimal(const char *text, decimal *number)
{
    *number = (decimal){.whole = text, .whole_length = count_digits(text), .fraction = ""};
    text += number->whole_length;
    if (*text == '.' || *text == ',') {
        number->fraction = text + 1;
        number->fraction_length = count_digits(number->fraction);
        text = number->fraction + number->fraction_length;
    }
    if (*text == 'e' || *text == 'E') {
        number->exponent = ++text;
        text += *text == '+' || *text == '-';
        if (count_digits(text) == 0) {
            return false;
        }
        text += count_digits(text);
    }
    return number->whole_length > 0 && *text == '\0';
}

bool cell_is_number(const table_cell *cell)
{
    decimal number;
    return split_decimal(cell->text + (cell->text[0] == '-' || cell->text[0] == '+'), &number);
}

static bool read_digits(const char *text, size_t length, uint32_t base, uint32_t most, uint32_t *value)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < length && sum <= most; i++) {
        const int c = (unsigned char)text[i];
        if (c > '9' ? !isxdigit(c) : c < '0') {
            return false;
        }
        sum = sum * base + (uint64_t)(c <= '9' ? c - '0' : tolower(c) - 'a' + 10);
    }
    if (length == 0 || sum > most) {
        return false;
    }
    *value = (uint32_t)sum;
    return true;
}

bool cell_whole_number(const table_cell *cell, uint32_t most, uint32_t *value)
{
    if (cell->text[0] == '0' && (cell->text[1] == 'x' || cell->text[1] == 'X')) {
        return read_digits(cell->text + 2, cell->length - 2, 16, most, value);
    }
    decimal number;
    uint32_t whole = 0;
    if (!split_decimal(cell->text, &number) || number.exponent != NULL ||
        (number.fraction_length > 0 && strspn(number.fraction, "0") != number.fraction_length) ||
        !read_digits(number.whole, number.whole_length, 10, most, &whole)) {
        return false;
    }
    if (number.fraction_length == 3 && number.whole_length <= 3 && whole > 0 && whole <= most / 1000) {
        return false;
    }
    *value = whole;
    return true;
}

bool cell_seconds(const table_cell *cell, char seconds[MAX_TIME_LENGTH + 1])
{
    decimal number;
    if (!split_decimal(cell->text, &number)) {
        return false;
    }
    uint32_t shift = 0;
    if (number.exponent != NULL) {
        const char *digits = number.exponent + (*number.exponent == '+');
        if (!read_digits(digits, strlen(digits), 10, (uint32_t)number.fraction_length, &shift)) {
            return false;
        }
    }
    char digits[MAX_CELL_LENGTH + SNIFFER_DECIMALS + 1];
    memset(digits, '0', sizeof digits);
    memcpy(digits, number.whole, number.whole_length);
    memcpy(digits + number.whole_length, number.fraction, number.fraction_length);
    const size_t point = number.whole_length + shift;
    size_t first = 0;
    while (first + 1 < point && digits[first] == '0') {
        first++;
    }
    size_t decimals = number.fraction_length - shift;
    while (decimals > SNIFFER_DECIMALS && digits[point + decimals - 1] == '0') {
        decimals--;
    }
    decimals = decimals < SNIFFER_DECIMALS ? SNIFFER_DECIMALS : decimals;
    const size_t whole = point - first;
    if (whole + 1 + decimals > MAX_TIME_LENGTH) {
        return false;
    }
    memcpy(seconds, digits + first, whole);
    seconds[whole] = '.';
    memcpy(seconds + whole + 1, digits + point, decimals);
    seconds[whole + 1 + decimals] = '\0';
    return true;
}
