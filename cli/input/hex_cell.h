/* The payload column of a log, which spreadsheets take for a number whenever it looks like one. */
#ifndef CLI_INPUT_HEX_CELL_H
#define CLI_INPUT_HEX_CELL_H

#include "input/cells.h"

#include <verilte/bits_types.h>

/* Returns NULL, or the cause of its refusal. `*retyped` says that this log has shown signs of a spreadsheet, and is
   set on finding one; from then on a cell that reads two ways is refused too. */
const char *hex_cell_read(const table_cell *cell, uint32_t size, bool *retyped, vl_payload *payload);

#endif
