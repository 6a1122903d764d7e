/* Whatever the bytes, items come in the order of their lines and keep the promises of input.h. */
#include "../tests/cli/input/transcript.h"
#include "support/harness.h"

#include <string.h>

typedef struct {
    uint64_t line, last_line;
    size_t items, wanted;
} progress;

static void check_row(const sniffer_row *row)
{
    REQUIRE(row->subframe <= 9 && row->format < VL_DCI_FORMAT_COUNT && row->cfi <= 3);
    REQUIRE(row->aggregation == 1 || row->aggregation == 2 || row->aggregation == 4 || row->aggregation == 8);
    REQUIRE(row->payload.size >= 1 && row->payload.size <= VL_MAX_BITS);
    if (row->time != NULL) {
        json_t *time = json_loads(row->time, JSON_DECODE_ANY, NULL);
        REQUIRE(json_is_real(time));
        json_decref(time);
    }
}

static bool check_item(const input_item *item, void *context)
{
    progress *seen = context;
    REQUIRE(seen->items < seen->wanted);
    REQUIRE(item->line >= seen->line && item->line <= seen->last_line);
    seen->line = item->line;
    if (item->type == ITEM_RECORD) {
        REQUIRE(json_is_object(item->record));
    } else if (item->type == ITEM_SNIFFER_ROW) {
        check_row(&item->row);
    } else {
        REQUIRE(item->type == ITEM_ERROR && item->error[0] != '\0');
        for (const char *c = item->error; *c != '\0'; c++) {
            REQUIRE(*c >= ' ' && *c <= '~');
        }
    }
    return ++seen->items < seen->wanted;
}

static size_t count_items(const uint8_t *data, size_t size, size_t wanted)
{
    progress seen = {.line = 1, .last_line = 1, .wanted = wanted};
    for (size_t i = 0; i < size; i++) {
        seen.last_line += data[i] == '\n' || data[i] == '\r';
    }
    FILE *stream = stream_of(data, size);
    input_read(stream, check_item, &seen);
    (void)fclose(stream);
    return seen.items;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const size_t items = count_items(data, size, SIZE_MAX);
    REQUIRE(items <= size);
    REQUIRE(items < 2 || count_items(data, size, items / 2) == items / 2);
    return 0;
}
