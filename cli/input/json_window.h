/* The lines of the JSON record being read. They are kept because a record that was cut short shows it only after
   swallowing the start of the next, which must then be read again. */
#ifndef CLI_INPUT_JSON_WINDOW_H
#define CLI_INPUT_JSON_WINDOW_H

#include "input/lines.h"

typedef struct {
    line_reader *lines;
    byte_buffer text; /* whole lines, each ending in LF */
    size_t cursor;
    uint64_t line; /* of the cursor */
    size_t indent; /* of the cursor's line, once window_skip_blanks has passed over it */
    bool at_line_start;
    bool blocked; /* by the current line of `lines`, which is not text */
    bool ended;
} json_window;

/* Starts with the current line of `lines`. */
void window_open(json_window *window, line_reader *lines);

/* Whether there is a byte `offset` past the cursor, reading a line if that takes one. */
bool window_has(json_window *window, size_t offset);

/* The text from the cursor on, valid until the next call that takes the window as other than const. */
const char *window_text(const json_window *window);

void window_advance(json_window *window, size_t count);

/* Moves to the next byte that is not white space; false if the input ends or is blocked first. */
bool window_skip_blanks(json_window *window);

/* Moves past the line that blocked the window, which must be used up. */
void window_unblock(json_window *window);

void window_close(json_window *window);

#endif
