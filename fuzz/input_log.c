/* A row that is read, written as a sniffer writes it with any separator, reads the same; and no damage above a
   header costs the row below it. */
#include "../tests/cli/input/transcript.h"
#include "input/byte_buffer.h"
#include "support/harness.h"

#include <string.h>

#define FIRST_ROW "1.5,0001,2,3,1,0,0,0,-1,-1,3,0,-1,0,4,1,2,0,21,abcde8\n"
#define LAST_ROWS "\nhex;nof_bits;cfi;L;ncce;format;rnti;subframe;sfn;;;;;;;;;\nfedc;14;3;2;1;4;9;8;7;;;;;;;;;\n"
#define LAST_ITEM "\n- 7.8 rnti 9 format 1C cce 1+4 cfi 3 14:fedc000000000000\n"

static bool check_rewritten(const input_item *item, void *context)
{
    static const char separators[] = "\t,;";
    (void)context;
    if (item->type != ITEM_SNIFFER_ROW) {
        return true;
    }
    const sniffer_row *row = &item->row;
    char hex[VL_MAX_BITS / 4 + 1];
    (void)snprintf(hex, sizeof hex, "%016" PRIx64 "%016" PRIx64, row->payload.bits.head, row->payload.bits.tail);
    static const char *const codes[VL_DCI_FORMAT_COUNT] = {[VL_DCI_1] = "2", [VL_DCI_2] = "7"};
    char text[256];
    const int length = snprintf(text, sizeof text, "%s|%04" PRIu32 "|%u|%u|1|0|0|0|-1|-1|%s|0|-1|0|%u|%d|%u|0|%u|%.*s",
                                row->time != NULL ? row->time : "", row->sfn, row->subframe, row->rnti,
                                codes[row->format] != NULL ? codes[row->format] : vl_dci_format_name(row->format),
                                row->cce, row->aggregation == 8 ? 3 : row->aggregation / 2, row->cfi, row->payload.size,
                                (row->payload.size + 7) / 8 * 2, hex);
    for (char *bar = strchr(text, '|'); bar != NULL; bar = strchr(bar, '|')) {
        *bar = separators[row->rnti % 3];
    }
    char expected[256];
    transcript_writer writer = {fmemopen(expected, sizeof expected, "w"), false};
    REQUIRE(writer.out != NULL && transcribe_item(item, &writer) && fclose(writer.out) == 0);
    char *again = transcript_of(text, (size_t)length, false);
    REQUIRE(strcmp(again, expected) == 0);
    free(again);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *stream = stream_of(data, size);
    input_read(stream, check_rewritten, NULL);
    (void)fclose(stream);

    byte_buffer input = {0};
    REQUIRE(byte_buffer_append(&input, FIRST_ROW, strlen(FIRST_ROW)) &&
            byte_buffer_append(&input, (const char *)data, size) &&
            byte_buffer_append(&input, LAST_ROWS, strlen(LAST_ROWS)));
    char *transcript = transcript_of(input.bytes, input.length, false);
    REQUIRE(strstr(transcript, LAST_ITEM) != NULL);
    free(transcript);
    free(input.bytes);
    return 0;
}
