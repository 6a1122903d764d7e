/* A layout as the rows that `layout` and `explain` show. */
#ifndef CLI_DCI_FIELD_ROWS_H
#define CLI_DCI_FIELD_ROWS_H

#include <jansson.h>
#include <verilte/dci_types.h>

/* Adds members to a row. Padding has the id VL_NO_FIELD. */
typedef void field_row_filler(json_t *row, vl_field field, const void *context);

/* `name`, `offset`, `width`, `title` and `clause` of each field that has bits. `fill` may be NULL. */
json_t *dci_field_rows(const vl_dci_codec *codec, const vl_layout *layout, field_row_filler *fill, const void *context);

/* Appends the same for the padding, if there is any. */
void dci_add_padding_row(json_t *rows, const vl_dci_codec *codec, const vl_layout *layout, field_row_filler *fill,
                         const void *context);

#endif
