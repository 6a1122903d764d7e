#include "input/json_recovery.h"

#include "input/json_nesting.h"

bool recovery_starts_with_key(const char *text)
{
    text = after_spaces(text);
    if (text[0] != '"') {
        return false;
    }
    const char *end = text + 1 + strcspn(text + 1, "\"\n");
    return *end == '"' && *after_spaces(end + 1) == ':';
}

bool recovery_may_follow_record(const char *text, bool in_array)
{
    text = after_spaces(text);
    if (*text == ',') {
        text = after_spaces(text + 1);
        if (in_array) {
            return !recovery_starts_with_key(text);
        }
    }
    return *text == '\n' || *text == '{' || (in_array && *text == ']');
}

/* Looks at the bare text, since one lost quote turns all later strings inside out. */
static bool comma_before_record(const char *text)
{
    if (*text != ',') {
        return false;
    }
    text = after_spaces(text + 1);
    return *text == '{' && *after_spaces(text + 1) == '"';
}

static size_t extent_on_line(const char *text, bool in_array, bool *too_deep)
{
    json_nesting nesting = {0};
    size_t at = 0;
    for (; text[at] != '\n'; at++) {
        const bool outside = !nesting.in_string && nesting.objects == 0;
        if (in_array && at > 0 && nesting.arrays == 0 &&
            (comma_before_record(text + at) || (outside && text[at] == ']'))) {
            break;
        }
        nesting_step(&nesting, text[at]);
        *too_deep = *too_deep || nesting_too_deep(&nesting);
        if (text[at] == '}' && !outside && nesting.objects == 0 && text[0] == '{' &&
            recovery_may_follow_record(text + at + 1, in_array)) {
            return at + 1;
        }
    }
    return at;
}

static size_t rest_of_line(const char *text)
{
    size_t length = 0;
    while (text[length] != '\n') {
        length++;
    }
    return length;
}

/* Indentation tells the inside of a record from the next one, where brackets no longer can. */
static void skip_inner_lines(json_window *window, size_t indent, bool spread)
{
    while (window_skip_blanks(window)) {
        const char *text = window_text(window);
        if (window->indent <= indent && text[0] == '}') {
            window_advance(window, 1);
            const char *next = after_spaces(text + 1);
            if (*after_spaces(*next == ',' ? next + 1 : next) != '\n') {
                return;
            }
        } else if (!recovery_starts_with_key(text) && (window->indent <= indent || !spread)) {
            return;
        }
        window_advance(window, rest_of_line(window_text(window)));
    }
}

bool recovery_skip_value(json_window *window, bool in_array)
{
    const char *text = window_text(window);
    bool too_deep = false;
    const size_t extent = extent_on_line(text, in_array, &too_deep);
    size_t end = extent;
    while (end > 1 && (text[end - 1] == ' ' || text[end - 1] == '\t')) {
        end--;
    }
    /* A pretty-printer breaks the line after the opening bracket. */
    const bool spread = (text[0] == '{' || text[0] == '[') ? end == 1 : text[end - 1] == '{';
    const bool line_ended = text[extent] == '\n';
    window_advance(window, extent);
    if (line_ended) {
        skip_inner_lines(window, window->indent, spread);
    }
    return too_deep;
}
