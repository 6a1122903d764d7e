#include "input/json_window.h"

#include <stdlib.h>
#include <string.h>

/* Waiting until half is used keeps the copying linear. */
static void drop_used_text(json_window *window)
{
    if (window->cursor > window->text.length / 2) {
        window->text.length -= window->cursor;
        memmove(window->text.bytes, window_text(window), window->text.length + 1);
        window->cursor = 0;
    }
}

static void take_current_line(json_window *window)
{
    text_line *line = &window->lines->line;
    drop_used_text(window);
    const size_t length = window->text.length;
    if (line->state == LINE_TEXT &&
        !(byte_buffer_append(&window->text, line->text, line->length) && byte_buffer_append(&window->text, "\n", 1))) {
        window->text.length = length;
        line->state = LINE_FAILURE;
        line->failure = "out of memory";
    }
    window->blocked = line->state != LINE_TEXT;
}

void window_open(json_window *window, line_reader *lines)
{
    *window = (json_window){.lines = lines, .line = lines->line.number, .at_line_start = true};
    take_current_line(window);
}

void window_close(json_window *window)
{
    free(window->text.bytes);
}

bool window_has(json_window *window, size_t offset)
{
    while (window->cursor + offset >= window->text.length) {
        if (window->blocked || window->ended) {
            return false;
        }
        window->ended = !lines_next(window->lines);
        if (!window->ended) {
            take_current_line(window);
        }
    }
    return true;
}

const char *window_text(const json_window *window)
{
    return window->text.bytes + window->cursor;
}

void window_advance(json_window *window, size_t count)
{
    for (const size_t end = window->cursor + count; window->cursor < end; window->cursor++) {
        const char c = *window_text(window);
        if (c == '\n') {
            window->line++;
            window->indent = 0;
            window->at_line_start = true;
        } else if (window->at_line_start && (c == ' ' || c == '\t')) {
            window->indent++;
        } else {
            window->at_line_start = false;
        }
    }
}

bool window_skip_blanks(json_window *window)
{
    while (window_has(window, 0)) {
        const char c = *window_text(window);
        if (c != ' ' && c != '\t' && c != '\n') {
            return true;
        }
        window_advance(window, 1);
    }
    return false;
}

void window_unblock(json_window *window)
{
    window->blocked = false;
    window->line = window->lines->line.number + 1;
}
