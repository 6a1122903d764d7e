#include "output/phrase.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { QUOTED_CHARACTERS = 48 };

static bool continues_character(char byte)
{
    return ((uint8_t)byte & 0xC0U) == 0x80U;
}

__attribute__((format(printf, 2, 0))) static void add_formatted(phrase *to, const char *format, va_list arguments)
{
    char whole[PHRASE_CAPACITY + 1];
    if (vsnprintf(whole, sizeof whole, format, arguments) < 0) {
        return;
    }
    const size_t room = PHRASE_CAPACITY - 1 - to->length;
    size_t length = strlen(whole);
    while (length > room || (length > 0 && continues_character(whole[length]))) {
        length--;
    }
    memcpy(to->text + to->length, whole, length);
    to->length += length;
    to->text[to->length] = '\0';
}

void phrase_add(phrase *to, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_formatted(to, format, arguments);
    va_end(arguments);
}

void phrase_add_item(phrase *to, const char *format, ...)
{
    if (to->length > 0) {
        phrase_add(to, ", ");
    }
    va_list arguments;
    va_start(arguments, format);
    add_formatted(to, format, arguments);
    va_end(arguments);
}

/* The length of the UTF-8 character at `text`, or 0 if there is none. */
static size_t read_character(const char *text, size_t available, uint32_t *code)
{
    static const uint32_t least_code[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint32_t lead = (uint8_t)text[0];
    size_t length = 0;
    while ((lead & (0x80U >> length)) != 0) {
        length++;
    }
    *code = lead & (0x7FU >> length);
    if (length == 0) {
        return 1;
    }
    if (length == 1 || length > 4 || length > available) {
        return 0;
    }
    for (size_t i = 1; i < length; i++) {
        if (!continues_character(text[i])) {
            return 0;
        }
        *code = *code << 6 | ((uint8_t)text[i] & 0x3FU);
    }
    const bool surrogate = *code >= 0xD800 && *code <= 0xDFFF;
    return *code < least_code[length] || *code > 0x10FFFF || surrogate ? 0 : length;
}

/* The C0 and C1 controls, and the marks that break or reorder a line. */
static bool controls_terminal(uint32_t code)
{
    return code < 0x20 || (code >= 0x7F && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

void phrase_add_escaped(phrase *to, const char *text, size_t length, size_t limit)
{
    size_t at = 0;
    for (size_t shown = 0; at < length && shown < limit; shown++) {
        uint32_t code = 0;
        const size_t bytes = read_character(text + at, length - at, &code);
        if (bytes == 0) {
            phrase_add(to, "\\x%02x", (uint8_t)text[at]);
        } else if (controls_terminal(code)) {
            phrase_add(to, "\\u%04x", code);
        } else {
            phrase_add(to, "%.*s", (int)bytes, text + at);
        }
        at += bytes > 0 ? bytes : 1;
    }
    if (at < length) {
        phrase_add(to, "...");
    }
}

phrase phrase_quoting(const char *text, size_t length)
{
    phrase quoted = {0};
    phrase_add(&quoted, "\"");
    phrase_add_escaped(&quoted, text, length, QUOTED_CHARACTERS);
    phrase_add(&quoted, "\"");
    return quoted;
}

phrase phrase_of_json(const json_t *value)
{
    phrase shown = {0};
    char *text = json_dumps(value, JSON_COMPACT | JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
    if (text != NULL) {
        phrase_add_escaped(&shown, text, strlen(text), QUOTED_CHARACTERS);
    }
    free(text);
    return shown;
}

const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}
