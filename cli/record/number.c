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
