#include "input/lines.h"

#include <stdlib.h>
#include <string.h>

/* How much of a refused line is skipped in search of its end, so that an endless one ends the reading. */
enum { MAX_SKIPPED = 16 * INPUT_MAX_LINE };

void lines_open(line_reader *reader, FILE *stream)
{
    *reader = (line_reader){0};
    decoder_open(&reader->decoder, stream);
}

void lines_close(line_reader *reader)
{
    decoder_close(&reader->decoder);
    free(reader->buffer.bytes);
}

static void consume(line_reader *reader, size_t count)
{
    reader->piece += count;
    reader->piece_length -= count;
}

static bool has_more(line_reader *reader)
{
    for (;;) {
        if (reader->piece_length == 0) {
            reader->piece_length = decoder_next(&reader->decoder, &reader->piece);
        }
        const bool second_half = reader->after_cr && reader->piece_length > 0 && reader->piece[0] == '\n';
        reader->after_cr = false;
        if (!second_half) {
            return reader->piece_length > 0;
        }
        consume(reader, 1);
    }
}

static size_t span_of_line(const line_reader *reader)
{
    size_t span = 0;
    while (span < reader->piece_length && reader->piece[span] != '\n' && reader->piece[span] != '\r') {
        span++;
    }
    return span;
}

/* Whether the span ended the line. */
static bool consume_span(line_reader *reader, size_t span)
{
    const bool ends = span < reader->piece_length;
    reader->after_cr = ends && reader->piece[span] == '\r';
    consume(reader, ends ? span + 1 : span);
    return ends;
}

static bool skip_rest_of_line(line_reader *reader)
{
    for (size_t skipped = 0; skipped <= MAX_SKIPPED;) {
        if (!has_more(reader)) {
            return true;
        }
        const size_t span = span_of_line(reader);
        if (consume_span(reader, span)) {
            return true;
        }
        skipped += span;
    }
    return false;
}

static bool fail(line_reader *reader, const char *cause)
{
    reader->line.state = LINE_FAILURE;
    reader->line.failure = cause;
    return true;
}

/* Files that were joined have byte-order marks on later lines too, and DOS tools end a file with Ctrl-Z. */
static bool finish_line(line_reader *reader)
{
    const char *text = reader->buffer.bytes;
    size_t length = reader->buffer.length;
    while (length >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0) {
        text += 3;
        length -= 3;
    }
    if (length == 1 && text[0] == '\x1A') {
        text++;
        length = 0;
    }
    reader->line.state = encoding_is_binary(text, length) ? LINE_BINARY : LINE_TEXT;
    reader->line.text = text;
    reader->line.length = length;
    return true;
}

bool lines_next(line_reader *reader)
{
    if (reader->line.state == LINE_FAILURE) {
        return false;
    }
    if (reader->line.state == LINE_TOO_LONG && !skip_rest_of_line(reader)) {
        return fail(reader, "the line goes on for over 256 MiB more");
    }
    reader->line = (text_line){.number = reader->line.number + 1, .text = ""};
    reader->buffer.length = 0;
    while (has_more(reader)) {
        const size_t span = span_of_line(reader);
        if (reader->buffer.length + span > INPUT_MAX_LINE) {
            reader->line.state = LINE_TOO_LONG;
            reader->line.text = reader->buffer.bytes;
            return true;
        }
        if (!byte_buffer_append(&reader->buffer, reader->piece, span)) {
            return fail(reader, "out of memory");
        }
        if (consume_span(reader, span)) {
            return finish_line(reader);
        }
    }
    if (reader->decoder.failure != NULL) {
        return fail(reader, reader->decoder.failure);
    }
    return reader->buffer.length > 0 && finish_line(reader);
}
