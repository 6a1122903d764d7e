#include "dci/field_rows.h"

#include "output/fields.h"

#include <verilte/dci_names.h>

static void add_row(json_t *rows, vl_field field, vl_field_name name, field_row_filler *fill, const void *context)
{
    if (field.width == 0) {
        return;
    }
    json_t *row = field_row(field, name);
    if (fill != NULL) {
        fill(row, field, context);
    }
    json_array_append_new(rows, row);
}

json_t *dci_field_rows(const vl_dci_codec *codec, const vl_layout *layout, field_row_filler *fill, const void *context)
{
    json_t *rows = json_array();
    for (uint8_t i = 0; i < layout->count; i++) {
        add_row(rows, layout->fields[i], vl_dci_field_name(codec->config.format, layout->fields[i].id), fill, context);
    }
    return rows;
}

void dci_add_padding_row(json_t *rows, const vl_dci_codec *codec, const vl_layout *layout, field_row_filler *fill,
                         const void *context)
{
    const vl_field padding = {
        .id = VL_NO_FIELD, .offset = layout->used, .width = (uint8_t)(layout->size - layout->used)};
    add_row(rows, padding, (vl_field_name){"padding", "Zeros", vl_dci_format_clause(codec->config.format)}, fill,
            context);
}
