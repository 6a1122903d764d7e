/* Text in aligned columns. */
#ifndef CLI_OUTPUT_TABLE_H
#define CLI_OUTPUT_TABLE_H

#include "output/console.h"

enum { TABLE_MAX_COLUMNS = 8 };

typedef struct {
    const char *key; /* in each row, and the heading */
    text_style style;
} table_column;

/* `rows` is an array of objects, the same that --json writes. Integers are aligned right, and strings left. */
void table_print(console *io, const table_column *columns, size_t count, const json_t *rows);

#endif
