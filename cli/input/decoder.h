/* Turns a stream into pieces of UTF-8. It never seeks. */
#ifndef CLI_INPUT_DECODER_H
#define CLI_INPUT_DECODER_H

#include "input/encoding.h"

#include <iconv.h>
#include <stdio.h>

enum { DECODER_PIECE = 4096 };

typedef struct {
    FILE *stream;
    text_encoding encoding;
    iconv_t converter;
    bool started, converting, ended;
    char raw[DECODER_PIECE];
    size_t raw_length;
    char converted[2 * DECODER_PIECE];
    const char *failure; /* why the stream ended early, or NULL */
} text_decoder;

void decoder_open(text_decoder *decoder, FILE *stream);

/* The length of the next piece, which lasts until the next call; 0 at the end. What is not valid in the stream's
   encoding comes out as invalid UTF-8, and so spoils its own line only. */
size_t decoder_next(text_decoder *decoder, const char **piece);

void decoder_close(text_decoder *decoder);

#endif
