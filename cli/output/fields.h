/* The rows of fields that `layout` and `explain` show, for every kind. */
#ifndef CLI_OUTPUT_FIELDS_H
#define CLI_OUTPUT_FIELDS_H

#include "output/console.h"

#include <verilte/dci_types.h>

/* `name`, `offset`, `width`, `title` and `clause`. */
json_t *field_row(vl_field field, vl_field_name name);

/* Prints such rows, and releases them. */
void fields_print_layout(console *io, json_t *rows);

/* The same for rows that also have `bits`, `value` and `meaning`. */
void fields_print_explained(console *io, json_t *rows);

#endif
