#include "output/fields.h"

#include "output/phrase.h"
#include "output/table.h"

json_t *field_row(vl_field field, vl_field_name name)
{
    return json_pack("{sssisissss}", "name", name.key, "offset", field.offset, "width", field.width, "title",
                     name.title, "clause", name.clause);
}

void fields_print_layout(console *io, json_t *rows)
{
    static const table_column columns[] = {{"offset", STYLE_PLAIN},
                                           {"width", STYLE_PLAIN},
                                           {"name", STYLE_ACCENT},
                                           {"title", STYLE_PLAIN},
                                           {"clause", STYLE_FAINT}};
    table_print(io, columns, sizeof columns / sizeof columns[0], rows);
    json_decref(rows);
}

void fields_print_explained(console *io, json_t *rows)
{
    static const table_column columns[] = {{"position", STYLE_FAINT}, {"bits", STYLE_ACCENT},
                                           {"field", STYLE_PLAIN},    {"value", STYLE_STRONG},
                                           {"meaning", STYLE_PLAIN},  {"clause", STYLE_FAINT}};
    for (size_t i = 0; i < json_array_size(rows); i++) {
        json_t *row = json_array_get(rows, i);
        const json_int_t offset = json_integer_value(json_object_get(row, "offset"));
        const json_int_t width = json_integer_value(json_object_get(row, "width"));
        phrase position = {0};
        phrase_add(&position, "%" JSON_INTEGER_FORMAT, offset);
        if (width > 1) {
            phrase_add(&position, "-%" JSON_INTEGER_FORMAT, offset + width - 1);
        }
        json_object_set_new(row, "position", json_string(position.text));
        json_object_set(row, "field", json_object_get(row, "name"));
    }
    table_print(io, columns, sizeof columns / sizeof columns[0], rows);
    json_decref(rows);
}
