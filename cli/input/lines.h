/* Cuts a stream into numbered lines of UTF-8, at LF, CRLF or CR. */
#ifndef CLI_INPUT_LINES_H
#define CLI_INPUT_LINES_H

#include "input/byte_buffer.h"
#include "input/decoder.h"

#include <stdint.h>

enum { INPUT_MAX_LINE = 16 * 1024 * 1024 };

typedef enum {
    LINE_TEXT,
    LINE_TOO_LONG, /* told at the limit, with the text so far; the next call skips the rest */
    LINE_BINARY,
    LINE_FAILURE /* nothing more can be read */
} line_state;

typedef struct {
    uint64_t number;
    line_state state;
    const char *text; /* without line end and byte-order mark. A NUL follows it, and it may hold others */
    size_t length;
    const char *failure; /* the cause of LINE_FAILURE */
} text_line;

typedef struct {
    text_line line; /* the current one */
    text_decoder decoder;
    byte_buffer buffer;
    const char *piece;
    size_t piece_length;
    bool after_cr;
} line_reader;

void lines_open(line_reader *reader, FILE *stream);

/* Moves to the next line; false if there is none. */
bool lines_next(line_reader *reader);

void lines_close(line_reader *reader);

#endif
