#include "input/sniffer_columns.h"

#include "input/cell_numbers.h"

#include <ctype.h>
#include <string.h>

enum {
    NAMES = 4,
    ABSENT = MAX_CELLS,
    UNIX_TIME_DIGITS = 9,
    NAMES_IN_A_HEADER = 3,
    NUMBERS_IN_A_ROW = 5,
    CELLS_IN_A_HEADER = COLUMN_SIZE
};

/* The first name is the one in FALCON's manual. */
static const struct {
    bool needed;
    const char *names[NAMES];
} columns[SNIFFER_COLUMNS] = {
    [COLUMN_TIME] = {false, {"timestamp", "time"}},
    [COLUMN_SFN] = {true, {"sfn"}},
    [COLUMN_SUBFRAME] = {true, {"subframe", "sf", "sf_idx"}},
    [COLUMN_RNTI] = {true, {"rnti"}},
    [COLUMN_DIRECTION] = {false, {"direction"}},
    [COLUMN_MCS] = {false, {"mcs_idx"}},
    [COLUMN_PRBS] = {false, {"nof_prb"}},
    [COLUMN_TBS] = {false, {"tbs_sum"}},
    [COLUMN_TBS_0] = {false, {"tbs_0"}},
    [COLUMN_TBS_1] = {false, {"tbs_1"}},
    [COLUMN_FORMAT] = {true, {"format", "dci_format"}},
    [COLUMN_NDI] = {false, {"ndi"}},
    [COLUMN_NDI_1] = {false, {"ndi_1"}},
    [COLUMN_HARQ] = {false, {"harq_idx"}},
    [COLUMN_CCE] = {true, {"ncce", "cce"}},
    [COLUMN_LEVEL] = {true, {"L", "aggregation", "agg"}},
    [COLUMN_CFI] = {true, {"cfi"}},
    [COLUMN_SIGHTINGS] = {false, {"histval"}},
    [COLUMN_SIZE] = {true, {"nof_bits", "nbits", "bits", "size"}},
    [COLUMN_HEX] = {true, {"hex", "payload", "payload_hex"}},
};

const char *column_name(sniffer_column column)
{
    return columns[column].names[0];
}

static column_map columns_from(size_t first)
{
    column_map map = {.least = first + SNIFFER_COLUMNS, .most = first + SNIFFER_COLUMNS};
    for (size_t column = 0; column < SNIFFER_COLUMNS; column++) {
        map.place[column] = first + column;
    }
    return map;
}

column_map columns_as_written(void)
{
    return columns_from(0);
}

/* Case, spaces, underscores and a leading # do not count. */
static bool same_name(const char *text, const char *name)
{
    for (;; text++, name++) {
        text += strspn(text, " _-#");
        name += strspn(name, "_");
        if (*name == '\0' || tolower((unsigned char)*text) != tolower((unsigned char)*name)) {
            return *name == '\0' && *text == '\0';
        }
    }
}

static size_t find_column(const table_row *header, size_t column)
{
    for (size_t n = 0; n < NAMES && columns[column].names[n] != NULL; n++) {
        for (size_t place = 0; place < header->count && place < MAX_CELLS; place++) {
            if (same_name(cells_at(header, place)->text, columns[column].names[n])) {
                return place;
            }
        }
    }
    return ABSENT;
}

/* A table without names is exported with its column numbers for a header. */
static bool counts_its_columns(const table_row *row)
{
    const size_t first = cells_at(row, 0)->length == 0 ? 1 : 0;
    uint32_t start = 0;
    if (row->count != first + SNIFFER_COLUMNS || !cell_whole_number(cells_at(row, first), 1, &start)) {
        return false;
    }
    for (uint32_t i = 1; i < SNIFFER_COLUMNS; i++) {
        uint32_t value = 0;
        if (!cell_whole_number(cells_at(row, first + i), SNIFFER_COLUMNS, &value) || value != start + i) {
            return false;
        }
    }
    return true;
}

/* Also holds for a row that lost its start or its end. */
static bool looks_like_data(const table_row *row)
{
    if (strspn(cells_at(row, 0)->text, "0123456789") >= UNIX_TIME_DIGITS) {
        return true;
    }
    size_t filled = 0;
    size_t numbers = 0;
    for (size_t place = 0; place < row->count && place < MAX_CELLS; place++) {
        const table_cell *cell = cells_at(row, place);
        const bool payload = place + 1 == row->count && strspn(cell->text, "0123456789abcdef") == cell->length;
        filled += cell->length > 0;
        numbers += payload || cell_is_number(cell);
    }
    const bool labelled = row->count > 1 && isalpha((unsigned char)cells_at(row, 0)->text[0]);
    return numbers >= NUMBERS_IN_A_ROW || (!labelled && numbers * 2 > filled);
}

row_role columns_role(const table_row *row)
{
    if (counts_its_columns(row)) {
        return ROW_OTHER_HEADER;
    }
    if (looks_like_data(row)) {
        return ROW_DATA;
    }
    size_t known = 0;
    for (size_t column = 0; column < SNIFFER_COLUMNS; column++) {
        known += find_column(row, column) != ABSENT;
    }
    if (known >= NAMES_IN_A_HEADER) {
        return ROW_NAMED_HEADER;
    }
    size_t filled = 0;
    for (size_t place = 0; place < MAX_CELLS; place++) {
        filled += cells_at(row, place)->length > 0;
    }
    return filled >= CELLS_IN_A_HEADER ? ROW_OTHER_HEADER : ROW_TEXT;
}

const char *columns_from_header(const table_row *header, column_map *map)
{
    /* An unnamed first column before the twenty is a row index. */
    column_map usual = columns_from(cells_at(header, 0)->length == 0 && header->count > SNIFFER_COLUMNS ? 1 : 0);
    usual.most = header->count > usual.most ? header->count : usual.most;
    column_map named = {.most = header->count};
    const char *missing = NULL;
    bool moved = false;
    bool surely_moved = false;
    for (size_t column = 0; column < SNIFFER_COLUMNS; column++) {
        const size_t place = find_column(header, column);
        named.place[column] = place;
        if (columns[column].needed && place == ABSENT) {
            missing = missing != NULL ? missing : columns[column].names[0];
        } else if (columns[column].needed) {
            moved = moved || place != usual.place[column];
            surely_moved = surely_moved || (place != usual.place[column] &&
                                            same_name(cells_at(header, place)->text, columns[column].names[0]));
            named.least = place >= named.least ? place + 1 : named.least;
        }
    }
    /* In a header of someone's own wording, "size" may well stand over another column. */
    moved = missing == NULL ? moved : surely_moved;
    *map = moved ? named : usual;
    return moved ? missing : NULL;
}
