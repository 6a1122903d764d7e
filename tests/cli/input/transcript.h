/* Writes down the items that an input gives, one a line, so that tests and fuzz harnesses can compare readings. */
#ifndef TESTS_CLI_INPUT_TRANSCRIPT_H
#define TESTS_CLI_INPUT_TRANSCRIPT_H

#include "input/input.h"

#include <inttypes.h>
#include <stdlib.h>
#include <verilte/dci_names.h>

typedef struct {
    FILE *out;
    bool numbered;
} transcript_writer;

static inline bool transcribe_item(const input_item *item, void *context)
{
    const transcript_writer *writer = context;
    const sniffer_row *row = &item->row;
    if (writer->numbered) {
        (void)fprintf(writer->out, "%" PRIu64 " ", item->line);
    }
    if (item->type == ITEM_ERROR) {
        (void)fprintf(writer->out, "! %s", item->error);
    } else if (item->type == ITEM_RECORD) {
        (void)json_dumpf(item->record, writer->out, JSON_COMPACT);
    } else {
        (void)fprintf(writer->out, "%s %" PRIu32 ".%u rnti %u format %s cce %u+%u cfi %u %u:%016" PRIx64,
                      row->time != NULL ? row->time : "-", row->sfn, row->subframe, row->rnti,
                      vl_dci_format_name(row->format), row->cce, row->aggregation, row->cfi, row->payload.size,
                      row->payload.bits.head);
        if (row->payload.size > 64) {
            (void)fprintf(writer->out, "%016" PRIx64, row->payload.bits.tail);
        }
    }
    return fputc('\n', writer->out) != EOF;
}

static inline FILE *stream_of(const void *bytes, size_t length)
{
    FILE *stream = length > 0 ? fmemopen((void *)bytes, length, "rb") : fopen("/dev/null", "rb");
    if (stream == NULL) {
        abort();
    }
    return stream;
}

/* Closes the stream. The caller frees the text. */
static inline char *transcript_of_stream(FILE *stream, bool numbered)
{
    char *text = NULL;
    size_t length = 0;
    transcript_writer writer = {open_memstream(&text, &length), numbered};
    if (writer.out == NULL) {
        abort();
    }
    input_read(stream, transcribe_item, &writer);
    (void)fclose(writer.out);
    (void)fclose(stream);
    return text;
}

static inline char *transcript_of(const void *bytes, size_t length, bool numbered)
{
    return transcript_of_stream(stream_of(bytes, length), numbered);
}

#endif
