/* Follows brackets and strings through JSON text, valid or not. The grammar is left to Jansson. */
#ifndef CLI_INPUT_JSON_NESTING_H
#define CLI_INPUT_JSON_NESTING_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { INPUT_MAX_NESTING = 32 };

typedef struct {
    uint32_t objects, arrays; /* that are open */
    bool in_string, escaped;
} json_nesting;

static inline void nesting_step(json_nesting *nesting, char c)
{
    if (nesting->in_string) {
        nesting->in_string = nesting->escaped || c != '"';
        nesting->escaped = !nesting->escaped && c == '\\';
    } else if (c == '"') {
        nesting->in_string = true;
    } else if (c == '{') {
        nesting->objects++;
    } else if (c == '[') {
        nesting->arrays++;
    } else if (c == '}' && nesting->objects > 0) {
        nesting->objects--;
    } else if (c == ']' && nesting->arrays > 0) {
        nesting->arrays--;
    }
}

static inline bool nesting_too_deep(const json_nesting *nesting)
{
    return nesting->objects + nesting->arrays > INPUT_MAX_NESTING;
}

/* Stays on the line. */
static inline const char *after_spaces(const char *text)
{
    return text + strspn(text, " \t");
}

#endif
