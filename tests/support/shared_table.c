#include "support/shared_table.h"

#include "support/shared.h"

#include <criterion/criterion.h>
#include <csv.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_CELLS = 1 << 16 };

static void take_cell(void *text, size_t length, void *context)
{
    shared_table *table = context;
    if (table->cell_count < MAX_CELLS) {
        table->cells[table->cell_count++] = strndup(length > 0 ? text : "", length);
    }
}

static void end_row(int terminator, void *context)
{
    (void)terminator;
    shared_table *table = context;
    if (table->columns == 0) {
        table->columns = table->cell_count;
    } else {
        table->rows++;
    }
}

shared_table shared_table_read(const char *name)
{
    FILE *file = shared_open(name);
    shared_table table = {.cells = calloc(MAX_CELLS, sizeof(char *))};
    struct csv_parser parser;
    cr_assert(table.cells != NULL && csv_init(&parser, CSV_STRICT) == 0);
    char chunk[4096];
    for (size_t size = fread(chunk, 1, sizeof chunk, file); size > 0; size = fread(chunk, 1, sizeof chunk, file)) {
        cr_assert_eq(csv_parse(&parser, chunk, size, take_cell, end_row, &table), size, "%s is not CSV", name);
    }
    (void)csv_fini(&parser, take_cell, end_row, &table);
    csv_free(&parser);
    (void)fclose(file);
    cr_assert(table.rows > 0 && table.cell_count == (table.rows + 1) * table.columns, "%s is empty or ragged", name);
    return table;
}

void shared_table_free(shared_table *table)
{
    for (size_t i = 0; i < table->cell_count; i++) {
        free(table->cells[i]);
    }
    free(table->cells);
}

const char *shared_table_text(const shared_table *table, size_t row, const char *column)
{
    for (size_t i = 0; i < table->columns; i++) {
        if (strcmp(table->cells[i], column) == 0) {
            return table->cells[(row + 1) * table->columns + i];
        }
    }
    cr_assert_fail("no column %s", column);
    return "";
}

uint32_t shared_table_number(const shared_table *table, size_t row, const char *column)
{
    return (uint32_t)strtoul(shared_table_text(table, row, column), NULL, 10);
}
