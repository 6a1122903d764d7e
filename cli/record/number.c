#include "record/number.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool number_from_json(const json_t *value, uint32_t *number)
{
    const double real = json_number_value(value);
    if (!json_is_number(value) || real < 0 || real > UINT32_MAX || real != (uint32_t)real) {
        return false;
    }
    *number = (uint32_t)real;
    return true;
}

static uint32_t largest(uint32_t width)
{
    return UINT32_MAX >> (32 - width);
}

bool number_fits(const json_t *value, uint32_t width, uint32_t *number)
{
    return number_from_json(value, number) && *number <= largest(width);
}

void number_add_misfit(phrase *why, const json_t *value, uint32_t width)
{
    const phrase given = phrase_of_json(value);
    phrase_add(why, " is %s; it must be a whole number that fits %u bit%s: 0 to %u", given.text, width, plural(width),
               largest(width));
}

bool number_from_text(const char *text, uint32_t *number)
{
    const bool hex = strncasecmp(text, "0x", 2) == 0;
    const char *digits = hex ? text + 2 : text;
    const size_t length = strspn(digits, hex ? "0123456789abcdefABCDEF" : "0123456789");
    const unsigned long long value = strtoull(digits, NULL, hex ? 16 : 10);
    if (length == 0 || digits[length] != '\0' || value > UINT32_MAX) {
        return false;
    }
    *number = (uint32_t)value;
    return true;
}
