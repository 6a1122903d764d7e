#include "output/table.h"

#include "output/phrase.h"

#include <string.h>

static phrase cell_text(const json_t *rows, size_t row, const char *key)
{
    const json_t *cell = json_object_get(json_array_get(rows, row), key);
    phrase text = {0};
    if (json_is_integer(cell)) {
        phrase_add(&text, "%" JSON_INTEGER_FORMAT, json_integer_value(cell));
    } else if (json_is_string(cell)) {
        phrase_add(&text, "%s", json_string_value(cell));
    }
    return text;
}

/* As printf takes it: negative for a column that is aligned left. */
static int column_width(const json_t *rows, const char *key, bool last)
{
    size_t width = strlen(key);
    for (size_t row = 0; row < json_array_size(rows); row++) {
        const size_t length = cell_text(rows, row, key).length;
        width = length > width ? length : width;
    }
    if (json_is_integer(json_object_get(json_array_get(rows, 0), key))) {
        return (int)width;
    }
    return last ? 0 : -(int)width;
}

void table_print(console *io, const table_column *columns, size_t count, const json_t *rows)
{
    int widths[TABLE_MAX_COLUMNS] = {0};
    for (size_t i = 0; i < count; i++) {
        widths[i] = column_width(rows, columns[i].key, i + 1 == count);
        print_styled(io, STYLE_STRONG, "  %*s", widths[i], columns[i].key);
    }
    print(io, "\n");
    for (size_t row = 0; row < json_array_size(rows); row++) {
        for (size_t i = 0; i < count; i++) {
            const phrase text = cell_text(rows, row, columns[i].key);
            print_styled(io, columns[i].style, "  %*s", widths[i], text.text);
        }
        print(io, "\n");
    }
}
