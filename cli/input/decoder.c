#include "input/decoder.h"

#include <errno.h>
#include <stdint.h>
#include <string.h>

enum { SHORTEST_SAMPLE = 32 };

void decoder_open(text_decoder *decoder, FILE *stream)
{
    *decoder = (text_decoder){.stream = stream};
}

void decoder_close(text_decoder *decoder)
{
    if (decoder->converting) {
        (void)iconv_close(decoder->converter);
    }
}

static void fail(text_decoder *decoder, const char *cause)
{
    decoder->failure = cause;
    decoder->ended = true;
}

/* Stops at a line feed, where fread would keep a live pipe waiting for a whole piece. */
static void read_to_line_feed(text_decoder *decoder)
{
    size_t length = decoder->raw_length;
    int c = 0;
    while (!decoder->ended && c != '\n' && length < DECODER_PIECE) {
        c = getc_unlocked(decoder->stream);
        if (c == EOF) {
            fail(decoder, ferror(decoder->stream) ? strerror(errno) : NULL);
        } else {
            decoder->raw[length++] = (char)c;
        }
    }
    decoder->raw_length = length;
}

static bool is_plain_ascii(const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if ((text[i] < ' ' || text[i] > '~') && text[i] != '\t' && text[i] != '\r' && text[i] != '\n') {
            return false;
        }
    }
    return true;
}

/* A line of plain ASCII settles the encoding. Anything else is judged on a whole piece. */
static void start(text_decoder *decoder)
{
    do {
        read_to_line_feed(decoder);
    } while (!decoder->ended && decoder->raw_length < DECODER_PIECE &&
             (decoder->raw_length < SHORTEST_SAMPLE || !is_plain_ascii(decoder->raw, decoder->raw_length)));
    decoder->encoding = encoding_detect(decoder->raw, decoder->raw_length);
    const char *refusal = encoding_container_advice(decoder->raw, decoder->raw_length);
    if (refusal == NULL && decoder->encoding.name != NULL) {
        decoder->converter = iconv_open("UTF-8", decoder->encoding.name);
        decoder->converting = (intptr_t)decoder->converter != -1;
        refusal = decoder->converting ? NULL : "this system cannot convert UTF-16 or UTF-32: save the input as UTF-8";
    }
    if (refusal != NULL) {
        fail(decoder, refusal);
        decoder->raw_length = 0;
    }
}

/* Leaves in `raw` the start of a character whose rest is still to come. */
static size_t convert(text_decoder *decoder)
{
    char *in = decoder->raw;
    char *out = decoder->converted;
    size_t room = sizeof decoder->converted;
    size_t left = decoder->raw_length;
    while (left > 0 && iconv(decoder->converter, &in, &left, &out, &room) == (size_t)-1) {
        if (errno == EINVAL && !decoder->ended) {
            break;
        }
        const size_t skipped = left < decoder->encoding.unit ? left : decoder->encoding.unit;
        in += skipped;
        left -= skipped;
        *out++ = '\xFF';
        room--;
    }
    memmove(decoder->raw, in, left);
    decoder->raw_length = left;
    return sizeof decoder->converted - room;
}

static size_t take_piece(text_decoder *decoder, const char **piece)
{
    if (decoder->converting) {
        *piece = decoder->converted;
        return convert(decoder);
    }
    const size_t length = decoder->raw_length;
    decoder->raw_length = 0;
    *piece = decoder->raw;
    return length;
}

size_t decoder_next(text_decoder *decoder, const char **piece)
{
    size_t length = 0;
    if (!decoder->started) {
        decoder->started = true;
        start(decoder);
        length = take_piece(decoder, piece);
        if (encoding_is_binary(*piece, length)) {
            fail(decoder, "the input is binary data, not JSON or a sniffer's log");
            return 0;
        }
    }
    while (length == 0 && !decoder->ended) {
        read_to_line_feed(decoder);
        length = take_piece(decoder, piece);
    }
    return length;
}
