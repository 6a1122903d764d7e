/* Numbers in cells, as a sniffer writes them and as a spreadsheet writes them back. */
#ifndef CLI_INPUT_CELL_NUMBERS_H
#define CLI_INPUT_CELL_NUMBERS_H

#include "input/cells.h"

enum { MAX_TIME_LENGTH = 31 };

/* Reads 12, 0012, 12.0, 12,00 or 0xC. False for anything else, for a value above `most`, and for 12.000 where that
   could be twelve thousand. */
bool cell_whole_number(const table_cell *cell, uint32_t most, uint32_t *value);

/* Writes seconds with a point and at least six decimals, from a decimal point, a decimal comma or an exponent.
   False if the cell is no such number, or was rounded to more than a second. */
bool cell_seconds(const table_cell *cell, char seconds[MAX_TIME_LENGTH + 1]);

/* Whether the cell is a decimal number in any notation, with or without a sign. */
bool cell_is_number(const table_cell *cell);

#endif
