/* Reads the cells of one row of a FALCON or LTESniffer log. */
#ifndef CLI_INPUT_SNIFFER_ROW_H
#define CLI_INPUT_SNIFFER_ROW_H

#include "input/item_sink.h"
#include "input/sniffer_columns.h"

/* What earlier lines have shown. */
typedef struct {
    column_map columns;
    bool retyped;       /* the log went through a spreadsheet */
    bool named_formats; /* the format column has names, not the sniffers' codes */
} sniffer_dialect;

/* Gives the sink one item: the row, or its first fault. Returns whether it was the row. */
bool sniffer_row_read(const table_row *cells, uint64_t line, sniffer_dialect *dialect, item_sink *sink);

#endif
