#include "input/json_records.h"

#include "input/json_nesting.h"
#include "input/json_recovery.h"

#include <inttypes.h>

static const char too_deep[] = "the nesting is deeper than 32 levels";

typedef struct {
    json_window window;
    item_sink *sink;
    uint64_t array_line; /* where the open array starts; 0 outside one */
    uint64_t stray_line; /* of the last error, unless a record came since */
    bool array_in_doubt; /* its bracket may belong to a line of stray text */
} record_reader;

/* Gives Jansson the object at the cursor, and no byte beyond it or beyond a limit. */
typedef struct {
    json_window *window;
    json_nesting nesting;
    size_t length;
    const char *refusal;
} record_feed;

static size_t feed_record(void *buffer, size_t room, void *context)
{
    record_feed *feed = context;
    if (nesting_too_deep(&feed->nesting)) {
        feed->refusal = too_deep;
        return 0;
    }
    if (feed->length == INPUT_MAX_LINE) {
        feed->refusal = "the record is longer than 16 MiB";
        return 0;
    }
    if (!window_has(feed->window, feed->length)) {
        return 0;
    }
    const char *text = window_text(feed->window) + feed->length;
    size_t count = 0;
    char c = 0;
    do {
        c = text[count];
        /* Jansson overlooks a NUL after a number; any other control character it refuses. */
        ((char *)buffer)[count++] = (char)(c == '\0' ? '\x01' : c);
        nesting_step(&feed->nesting, c);
    } while (c != '\n' && count < room && feed->length + count < INPUT_MAX_LINE && feed->nesting.objects > 0 &&
             !nesting_too_deep(&feed->nesting));
    feed->length += count;
    return count;
}

static const char *syntax_cause(const json_error_t *error)
{
    switch (json_error_code(error)) {
    case json_error_invalid_utf8:
        return "a byte that is not UTF-8 (save the file as UTF-8)";
    case json_error_null_character:
        return "a string holds \\u0000";
    default:
        return error->text;
    }
}

static bool ran_into_next(const json_error_t *error)
{
    return json_error_code(error) == json_error_premature_end_of_input || strstr(error->text, "near '{'") != NULL;
}

/* The cursor is already past the record. */
static void report_syntax(record_reader *reader, uint64_t line, const json_error_t *error)
{
    const uint64_t lines_down = error->line > 1 ? (uint64_t)error->line - 1 : 0;
    if (lines_down == 0) {
        sink_error(reader->sink, line, "invalid JSON: %s", syntax_cause(error));
    } else if (line + lines_down >= reader->window.line && ran_into_next(error)) {
        sink_error(reader->sink, line, "invalid JSON: the record is cut short or lacks a closing bracket");
    } else {
        sink_error(reader->sink, line, "invalid JSON at line %" PRIu64 ": %s", line + lines_down, syntax_cause(error));
    }
}

/* A brace too many ends a record early, and the half that is left must not pass for the whole. Only a comma makes
   this look at the next line, so that JSON Lines from a live pipe are not held up. */
static bool record_is_whole(json_window *window, size_t length, bool in_array)
{
    const char *text = window_text(window);
    const char *next = after_spaces(text + length);
    if (*next == ',' && *after_spaces(next + 1) == '\n') {
        const size_t next_line = (size_t)(after_spaces(next + 1) + 1 - text);
        return !window_has(window, next_line) || !recovery_starts_with_key(window_text(window) + next_line);
    }
    return recovery_may_follow_record(text + length, in_array);
}

static void read_record(record_reader *reader)
{
    json_window *window = &reader->window;
    const uint64_t line = window->line;
    const bool in_array = reader->array_line != 0;
    record_feed feed = {.window = window};
    json_error_t error;
    json_t *record = json_load_callback(feed_record, &feed, JSON_REJECT_DUPLICATES | JSON_DISABLE_EOF_CHECK, &error);
    if (record != NULL && record_is_whole(window, feed.length, in_array)) {
        window_advance(window, feed.length);
        reader->stray_line = 0;
        sink_item(reader->sink, &(input_item){.type = ITEM_RECORD, .line = line, .record = record});
    } else {
        (void)recovery_skip_value(window, in_array);
        reader->stray_line = line;
        if (record != NULL) {
            sink_error(reader->sink, line, "invalid JSON: text follows the record's closing brace");
        } else if (feed.refusal != NULL) {
            sink_error(reader->sink, line, "%s", feed.refusal);
        } else {
            report_syntax(reader, line, &error);
        }
    }
    json_decref(record);
}

static void skip_stray_text(record_reader *reader)
{
    const uint64_t line = reader->window.line;
    char start[24];
    const char *text = window_text(&reader->window);
    size_t length = 0;
    for (; length < sizeof start - 1 && text[length] != '\n'; length++) {
        start[length] = text[length];
    }
    start[length] = '\0';
    const bool deep = recovery_skip_value(&reader->window, reader->array_line != 0);
    if (line != reader->stray_line && deep) {
        sink_error(reader->sink, line, "%s", too_deep);
    } else if (line != reader->stray_line) {
        sink_error(reader->sink, line, "expected a JSON object, found '%s'", start);
    }
    reader->stray_line = line;
    reader->array_in_doubt = reader->array_in_doubt || line == reader->array_line;
}

/* Commas between records are not counted: one too few or too many leaves no doubt about any record. */
static void read_next(record_reader *reader)
{
    const char c = *window_text(&reader->window);
    if (c == '{') {
        read_record(reader);
        return;
    }
    if (c == '[' && reader->array_line == 0) {
        reader->array_line = reader->window.line;
        reader->array_in_doubt = false;
    } else if (c == ']' && reader->array_line != 0) {
        reader->array_line = 0;
    } else if (c != ',') {
        skip_stray_text(reader);
        return;
    }
    window_advance(&reader->window, 1);
}

bool records_start_at(const text_line *line)
{
    const char *text = after_spaces(line->text);
    if (*text != '[' && *text != '{') {
        return false;
    }
    const char *next = after_spaces(text + 1);
    if (*text == '{') {
        return *next == '\0' || *next == '}' || *next == '"' || strchr(next, ':') != NULL;
    }
    return *next == '\0' || *next == ']' || *next == '[' || strchr(next, '{') != NULL;
}

void records_read(line_reader *lines, item_sink *sink)
{
    record_reader reader = {.sink = sink};
    window_open(&reader.window, lines);
    while (!sink->stopped) {
        if (window_skip_blanks(&reader.window)) {
            read_next(&reader);
        } else if (reader.window.blocked) {
            sink_refused_line(sink, &lines->line);
            reader.stray_line = lines->line.number;
            window_unblock(&reader.window);
        } else {
            break;
        }
    }
    if (reader.array_line != 0 && !reader.array_in_doubt && reader.stray_line == 0) {
        sink_error(sink, reader.window.line - 1, "the input ends before the array's closing bracket");
    }
    window_close(&reader.window);
}
