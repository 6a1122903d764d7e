/* Reads JSON objects one after another, in any layout, inside an array or not. */
#ifndef CLI_INPUT_JSON_RECORDS_H
#define CLI_INPUT_JSON_RECORDS_H

#include "input/item_sink.h"

/* Whether this line opens a record or an array of them, and is not a title in brackets. */
bool records_start_at(const text_line *line);

/* From the current line of `lines` to the end. */
void records_read(line_reader *lines, item_sink *sink);

#endif
