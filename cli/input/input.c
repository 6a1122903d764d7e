#include "input/input.h"

#include "input/json_records.h"
#include "input/sniffer_log.h"

enum { MAX_TITLES = 1000 };

/* Text at the top is a title if a log follows, and an error if JSON does. */
typedef struct {
    uint64_t lines[MAX_TITLES];
    size_t count;
} held_titles;

static void report_titles(const held_titles *titles, item_sink *sink)
{
    for (size_t i = 0; i < titles->count; i++) {
        sink_error(sink, titles->lines[i], "expected a JSON object, found other text");
    }
}

static void read_lines(line_reader *lines, sniffer_log *log, item_sink *sink)
{
    held_titles titles = {.count = 0};
    const text_line *line = &lines->line;
    while (!sink->stopped && lines_next(lines)) {
        if (line->state != LINE_TEXT) {
            titles.count = 0;
            sink_refused_line(sink, line);
        } else if (!log->has_good_row && records_start_at(line)) {
            report_titles(&titles, sink);
            records_read(lines, sink);
            return;
        } else if (sniffer_log_line(log, line, sink)) {
            titles.count = log->has_header || log->has_data ? 0 : titles.count;
        } else if (titles.count < MAX_TITLES) {
            titles.lines[titles.count++] = line->number;
        } else {
            break;
        }
    }
    if (titles.count > 0) {
        sink_error(sink, titles.lines[0],
                   "neither JSON records nor a FALCON or LTESniffer log (20 columns with tabs, commas or semicolons)%s",
                   titles.count == MAX_TITLES ? ": gave up after 1000 lines" : "");
    }
}

void input_read(FILE *stream, input_handler *handler, void *context)
{
    item_sink sink = {.handler = handler, .context = context};
    line_reader lines;
    sniffer_log log;
    lines_open(&lines, stream);
    sniffer_log_open(&log);
    read_lines(&lines, &log, &sink);
    sniffer_log_close(&log);
    lines_close(&lines);
}
