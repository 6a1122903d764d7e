/* Splits one line of a table into cells. A quote never reaches past its line, so a lost one spoils one row only. */
#ifndef CLI_INPUT_CELLS_H
#define CLI_INPUT_CELLS_H

#include "input/lines.h"

#include <csv.h>

enum { MAX_CELLS = 64, MAX_CELL_LENGTH = 127 };

/* Without quotes and outer spaces. A NUL in it is shown as '?', and one that is too long ends in "...". */
typedef struct {
    char text[MAX_CELL_LENGTH + 1];
    size_t length;
} table_cell;

typedef struct {
    struct csv_parser parser;
    char declared_separator; /* by a `sep=` line; 0 if there was none */
    size_t seen;
    size_t count; /* up to the last cell that is not empty; only the first MAX_CELLS are kept */
    table_cell cells[MAX_CELLS];
} table_row;

void cells_open(table_row *row);

/* Takes the separator from the line itself. A `sep=` line has no cells. False if memory ran out. */
bool cells_split(table_row *row, const text_line *line);

/* An empty cell for an index past the end. */
const table_cell *cells_at(const table_row *row, size_t index);

void cells_close(table_row *row);

#endif
