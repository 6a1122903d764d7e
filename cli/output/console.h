/* The three standard streams, and how results and complaints reach them. */
#ifndef CLI_OUTPUT_CONSOLE_H
#define CLI_OUTPUT_CONSOLE_H

#include <jansson.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *in, *out, *err;
    bool colour;     /* on `out` */
    int write_error; /* the errno of the first write to `out` that failed, or 0 */
} console;

typedef enum { STYLE_PLAIN, STYLE_STRONG, STYLE_FAINT, STYLE_ACCENT, STYLE_ERROR, STYLE_WARNING } text_style;

/* Colour is for a terminal, unless NO_COLOR or TERM=dumb asks for none. */
console console_on(FILE *in, FILE *out, FILE *err);

__attribute__((format(printf, 2, 3))) void print(console *io, const char *format, ...);
__attribute__((format(printf, 3, 4))) void print_styled(console *io, text_style style, const char *format, ...);

/* These write one line, and release the value. */
void print_json(console *io, json_t *value);
void remark_json(console *io, json_t *value);

/* Writes to standard error, after the results so far, so that the two streams can share a file. */
__attribute__((format(printf, 2, 3))) void remark(console *io, const char *format, ...);

/* Whether every result so far was written. */
bool console_flush(console *io);

#endif
