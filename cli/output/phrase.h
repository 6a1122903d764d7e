/* Short texts for people: causes, findings and meanings. */
#ifndef CLI_OUTPUT_PHRASE_H
#define CLI_OUTPUT_PHRASE_H

#include <jansson.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { PHRASE_CAPACITY = 512 };

/* Starts as {0}. What does not fit is cut off, between two characters. */
typedef struct {
    size_t length;
    char text[PHRASE_CAPACITY];
} phrase;

__attribute__((format(printf, 2, 3))) void phrase_add(phrase *to, const char *format, ...);

/* The same, after ", " unless the phrase is empty. */
__attribute__((format(printf, 2, 3))) void phrase_add_item(phrase *to, const char *format, ...);

/* Adds text that someone else wrote. Control characters and bytes that are not UTF-8 come out as escapes, and "..."
   stands for all after the first `limit` characters. */
void phrase_add_escaped(phrase *to, const char *text, size_t length, size_t limit);

/* The start of such a text, in quotation marks. */
phrase phrase_quoting(const char *text, size_t length);

/* The start of a JSON value. */
phrase phrase_of_json(const json_t *value);

/* The ending of an English noun after this number. */
const char *plural(uint64_t count);

/* Gives the cause, and is false. */
#define REFUSE(why, ...) (phrase_add(why, __VA_ARGS__), false)

#endif
