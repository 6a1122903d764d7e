#include "input/cells.h"

#include <string.h>
#include <strings.h>

/* The shortest rows that a sniffer writes have 18 columns. */
enum { ENOUGH_SEPARATORS = 17 };

void cells_open(table_row *row)
{
    row->declared_separator = 0;
    row->count = 0;
    (void)csv_init(&row->parser, 0);
}

void cells_close(table_row *row)
{
    csv_free(&row->parser);
}

const table_cell *cells_at(const table_row *row, size_t index)
{
    static const table_cell empty = {"", 0};
    return index < row->count && index < MAX_CELLS ? &row->cells[index] : &empty;
}

static void keep_text(table_cell *cell, const char *text, size_t length)
{
    cell->length = length < MAX_CELL_LENGTH ? length : MAX_CELL_LENGTH;
    for (size_t i = 0; i < cell->length; i++) {
        cell->text[i] = (char)(text[i] == '\0' ? '?' : text[i]);
    }
    cell->text[cell->length] = '\0';
    if (length > MAX_CELL_LENGTH) {
        memset(cell->text + MAX_CELL_LENGTH - 3, '.', 3);
    }
}

static void take_cell(void *bytes, size_t length, void *context)
{
    table_row *row = context;
    const char *text = bytes;
    for (; length > 0 && text[0] == ' '; length--) {
        text++;
    }
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    /* ="0020" and '0020 are how a spreadsheet is told to leave a cell alone. */
    if (length >= 3 && text[0] == '=' && text[1] == '"' && text[length - 1] == '"') {
        text += 2;
        length -= 3;
    } else if (length >= 1 && text[0] == '\'') {
        text++;
        length--;
    }
    if (row->seen < MAX_CELLS) {
        keep_text(&row->cells[row->seen], text, length);
    }
    row->seen++;
    row->count = length > 0 ? row->seen : row->count;
}

/* The comma comes last, as it may also be a decimal comma. */
static char separator_of(const text_line *line, char declared)
{
    const char candidates[] = {declared, ';', '\t', ','};
    char best = '\t';
    size_t best_count = 0;
    for (size_t i = declared != 0 ? 0 : 1; i < sizeof candidates && best_count < ENOUGH_SEPARATORS; i++) {
        size_t count = 0;
        for (size_t at = 0; at < line->length; at++) {
            count += line->text[at] == candidates[i];
        }
        if (count > best_count) {
            best = candidates[i];
            best_count = count;
        }
    }
    return best;
}

static bool declares_separator(table_row *row, const text_line *line)
{
    const size_t quotes = line->text[0] == '"' ? 1 : 0;
    const char *text = line->text + quotes;
    if (line->length != 5 + 2 * quotes || strncasecmp(text, "sep=", 4) != 0) {
        return false;
    }
    row->declared_separator = text[4];
    return true;
}

bool cells_split(table_row *row, const text_line *line)
{
    row->seen = 0;
    row->count = 0;
    if (declares_separator(row, line)) {
        return true;
    }
    csv_set_delim(&row->parser, (unsigned char)separator_of(line, row->declared_separator));
    /* libcsv grows its buffer by this step, and small steps would make a long cell quadratic. */
    csv_set_blk_size(&row->parser, line->length + MAX_CELL_LENGTH);
    const bool parsed = csv_parse(&row->parser, line->text, line->length, take_cell, NULL, row) == line->length;
    return csv_fini(&row->parser, take_cell, NULL, row) == 0 && parsed;
}
