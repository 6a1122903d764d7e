/* Hands items to the caller's handler, until it has had enough. */
#ifndef CLI_INPUT_ITEM_SINK_H
#define CLI_INPUT_ITEM_SINK_H

#include "input/input.h"
#include "input/lines.h"

typedef struct {
    input_handler *handler;
    void *context;
    bool stopped;
    bool in_binary; /* errors are held back from binary data on to the next good item */
} item_sink;

void sink_item(item_sink *sink, const input_item *item);

/* Bytes of the message other than printable ASCII are written as \xNN, so it may quote the input. */
__attribute__((format(printf, 3, 4))) void sink_error(item_sink *sink, uint64_t line, const char *format, ...);

/* Reports a line whose state is not LINE_TEXT. */
void sink_refused_line(item_sink *sink, const text_line *line);

#endif
