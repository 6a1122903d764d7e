/* A CSV file of ../shared with one header row, read whole. */
#ifndef TESTS_SHARED_TABLE_H
#define TESTS_SHARED_TABLE_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    size_t rows; /* without the header; at least 1 */
    size_t columns, cell_count;
    char **cells;
} shared_table;

/* Skips the test if the file is absent. */
shared_table shared_table_read(const char *name);
void shared_table_free(shared_table *table);

/* These fail the test for an unknown column. An empty cell is the number 0. */
const char *shared_table_text(const shared_table *table, size_t row, const char *column);
uint32_t shared_table_number(const shared_table *table, size_t row, const char *column);

#endif
