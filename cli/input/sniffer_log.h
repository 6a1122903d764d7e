/* Reads a FALCON or LTESniffer log line by line: titles, then a header, then rows. */
#ifndef CLI_INPUT_SNIFFER_LOG_H
#define CLI_INPUT_SNIFFER_LOG_H

#include "input/sniffer_row.h"

typedef struct {
    table_row cells;
    sniffer_dialect dialect;
    bool has_header;
    bool has_data; /* a row, good or bad */
    bool has_good_row;
    const char *missing; /* a column that the header lacks */
} sniffer_log;

void sniffer_log_open(sniffer_log *log);

/* Returns false, and reports nothing, for text above the table. */
bool sniffer_log_line(sniffer_log *log, const text_line *line, item_sink *sink);

void sniffer_log_close(sniffer_log *log);

#endif
