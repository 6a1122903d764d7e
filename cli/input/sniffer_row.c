#include "input/sniffer_row.h"

#include "input/cell_numbers.h"
#include "input/hex_cell.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>
#include <verilte/dci_types.h>

/* Format 1C has 8 to 15 bits and format 1B at least 22, in any cell. TS 36.212 5.3.3.1.3A, 5.3.3.1.4. */
enum { BETWEEN_1C_AND_1B = 19 };

enum { SFN_DIGITS = 4, NO_FORMAT = VL_DCI_FORMAT_COUNT };

typedef struct {
    const table_row *cells;
    uint64_t line;
    sniffer_dialect *dialect;
    item_sink *sink;
} row_reader;

static const table_cell *cell_of(const row_reader *reader, sniffer_column column)
{
    return cells_at(reader->cells, reader->dialect->columns.place[column]);
}

static bool refuse(const row_reader *reader, sniffer_column column, const char *cause)
{
    sink_error(reader->sink, reader->line, "column %zu (%s) is '%.40s': %s", reader->dialect->columns.place[column] + 1,
               column_name(column), cell_of(reader, column)->text, cause);
    return false;
}

static bool read_number(const row_reader *reader, sniffer_column column, uint32_t least, uint32_t most, uint32_t *value)
{
    if (cell_whole_number(cell_of(reader, column), most, value) && *value >= least) {
        return true;
    }
    const bool grouped = strpbrk(cell_of(reader, column)->text, ".,' \xC2\xE2") != NULL;
    char cause[96];
    (void)snprintf(cause, sizeof cause, "expected a whole number from %" PRIu32 " to %" PRIu32 "%s", least, most,
                   most >= 1000 && grouped ? ", without thousands separators" : "");
    return refuse(reader, column, cause);
}

static uint8_t format_by_name(const char *text)
{
    static const char *const names[] = {[VL_DCI_1] = "1",   [VL_DCI_1A] = "1A", [VL_DCI_1B] = "1B", [VL_DCI_1C] = "1C",
                                        [VL_DCI_1D] = "1D", [VL_DCI_2A] = "2A", [VL_DCI_2B] = "2B", [VL_DCI_2C] = "2C"};
    for (size_t format = 0; format < sizeof names / sizeof names[0]; format++) {
        if (names[format] != NULL && strcasecmp(text, names[format]) == 0) {
            return (uint8_t)format;
        }
    }
    return NO_FORMAT;
}

/* "2" is the code of format 1 and the name of format 2. For format 1 the sniffers write -1 in the second block's
   columns. */
static bool two_is_a_name(const row_reader *reader)
{
    uint32_t ndi = 0;
    uint32_t tbs[2] = {0, 0};
    if (reader->dialect->columns.place[COLUMN_NDI_1] == MAX_CELLS) {
        return reader->dialect->named_formats;
    }
    return cell_whole_number(cell_of(reader, COLUMN_NDI_1), 1, &ndi) &&
           (reader->dialect->named_formats ||
            (cell_whole_number(cell_of(reader, COLUMN_TBS_0), INT32_MAX, &tbs[0]) &&
             cell_whole_number(cell_of(reader, COLUMN_TBS_1), INT32_MAX, &tbs[1]) && tbs[0] + tbs[1] > 0));
}

static uint8_t format_by_code(const row_reader *reader, uint32_t code, uint32_t size)
{
    switch (code) {
    case 0:
        return VL_DCI_0;
    case 2:
        return two_is_a_name(reader) ? VL_DCI_2 : VL_DCI_1;
    case 3:
        return VL_DCI_1A;
    case 4: /* 1C to FALCON and 1B to LTESniffer; 5 is the other way round */
    case 5:
        return size < BETWEEN_1C_AND_1B ? VL_DCI_1C : VL_DCI_1B;
    case 6:
        return VL_DCI_1D;
    case 7:
        return VL_DCI_2;
    case 8:
        return VL_DCI_2A;
    case 9:
        return VL_DCI_2B;
    default:
        return NO_FORMAT;
    }
}

static bool read_format(const row_reader *reader, uint32_t size, uint8_t *format)
{
    const table_cell *cell = cell_of(reader, COLUMN_FORMAT);
    uint32_t code = 0;
    if (cell_whole_number(cell, UINT8_MAX, &code)) {
        *format = format_by_code(reader, code, size);
    } else {
        *format = format_by_name(cell->text);
        reader->dialect->named_formats = reader->dialect->named_formats || *format != NO_FORMAT;
    }
    if (code == 1 && reader->dialect->named_formats) {
        *format = VL_DCI_1;
    }
    return *format != NO_FORMAT ||
           refuse(reader, COLUMN_FORMAT, "expected a format code (0, or 2 to 9) or a name such as 1A");
}

static bool read_payload(const row_reader *reader, uint32_t size, vl_payload *payload)
{
    bool *retyped = &reader->dialect->retyped;
    *retyped = *retyped || cell_of(reader, COLUMN_SFN)->length < SFN_DIGITS;
    const char *cause = hex_cell_read(cell_of(reader, COLUMN_HEX), size, retyped, payload);
    return cause == NULL || refuse(reader, COLUMN_HEX, cause);
}

static bool has_its_columns(const row_reader *reader)
{
    const column_map *map = &reader->dialect->columns;
    const size_t count = reader->cells->count;
    if (count <= map->most && reader->cells->seen >= map->least) {
        return true;
    }
    sink_error(reader->sink, reader->line, "the row has %zu column%s, not %zu%s", count, count == 1 ? "" : "s",
               map->most,
               count == COLUMN_SIZE && map->most == SNIFFER_COLUMNS
                   ? " (logs from before FALCON 1.0 lack the size and the payload, and cannot be used)"
                   : "");
    return false;
}

bool sniffer_row_read(const table_row *cells, uint64_t line, sniffer_dialect *dialect, item_sink *sink)
{
    static const struct {
        sniffer_column column;
        uint32_t least, most;
    } ranges[] = {
        {COLUMN_SFN, 0, UINT32_MAX}, {COLUMN_SUBFRAME, 0, 9}, {COLUMN_RNTI, 0, UINT16_MAX},  {COLUMN_CCE, 0, UINT8_MAX},
        {COLUMN_LEVEL, 0, 3},        {COLUMN_CFI, 1, 3},      {COLUMN_SIZE, 1, VL_MAX_BITS},
    };
    const row_reader reader = {cells, line, dialect, sink};
    if (!has_its_columns(&reader)) {
        return false;
    }
    uint32_t value[SNIFFER_COLUMNS] = {0};
    for (size_t i = 0; i < sizeof ranges / sizeof ranges[0]; i++) {
        if (!read_number(&reader, ranges[i].column, ranges[i].least, ranges[i].most, &value[ranges[i].column])) {
            return false;
        }
    }
    char time[MAX_TIME_LENGTH + 1];
    input_item item = {.type = ITEM_SNIFFER_ROW, .line = line};
    item.row = (sniffer_row){.time = cell_seconds(cell_of(&reader, COLUMN_TIME), time) ? time : NULL,
                             .sfn = value[COLUMN_SFN],
                             .subframe = (uint8_t)value[COLUMN_SUBFRAME],
                             .rnti = (uint16_t)value[COLUMN_RNTI],
                             .cce = (uint8_t)value[COLUMN_CCE],
                             .aggregation = (uint8_t)(1U << value[COLUMN_LEVEL]),
                             .cfi = (uint8_t)value[COLUMN_CFI]};
    if (!read_format(&reader, value[COLUMN_SIZE], &item.row.format) ||
        !read_payload(&reader, value[COLUMN_SIZE], &item.row.payload)) {
        return false;
    }
    sink_item(sink, &item);
    return true;
}
