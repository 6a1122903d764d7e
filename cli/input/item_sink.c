#include "input/item_sink.h"

#include <stdarg.h>

enum { MAX_MESSAGE = 320, ESCAPE_LENGTH = 4 };

void sink_item(item_sink *sink, const input_item *item)
{
    sink->in_binary = false;
    sink->stopped = sink->stopped || !sink->handler(item, sink->context);
}

void sink_error(item_sink *sink, uint64_t line, const char *format, ...)
{
    if (sink->in_binary) {
        return;
    }
    char message[MAX_MESSAGE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);

    char escaped[MAX_MESSAGE * ESCAPE_LENGTH];
    char *out = escaped;
    for (const char *c = message; *c != '\0'; c++) {
        if (*c >= ' ' && *c <= '~') {
            *out++ = *c;
        } else {
            out += snprintf(out, ESCAPE_LENGTH + 1, "\\x%02X", (unsigned char)*c);
        }
    }
    *out = '\0';
    sink_item(sink, &(input_item){.type = ITEM_ERROR, .line = line, .error = escaped});
}

void sink_refused_line(item_sink *sink, const text_line *line)
{
    if (line->state == LINE_BINARY) {
        sink_error(sink, line->number, "binary data: skipped up to the next good record or row");
        sink->in_binary = true;
        return;
    }
    sink->in_binary = false;
    if (line->state == LINE_TOO_LONG) {
        sink_error(sink, line->number, "the line is longer than 16 MiB%s",
                   line->text[0] == '[' ? " (jq -c '.[]' splits a JSON array into lines)" : "");
    } else {
        sink_error(sink, line->number, "reading stops: %s", line->failure);
    }
}
