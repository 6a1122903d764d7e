/* Tells from its bytes what kind of text a file is, if any. */
#ifndef CLI_INPUT_ENCODING_H
#define CLI_INPUT_ENCODING_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *name; /* for iconv; NULL for UTF-8, which is passed on as it is */
    size_t unit;      /* bytes in a code unit */
} text_encoding;

/* From the start of a file. A byte-order mark is left in place. */
text_encoding encoding_detect(const char *start, size_t length);

/* For the start of a compressed file or a workbook, what to do with it; otherwise NULL. */
const char *encoding_container_advice(const char *start, size_t length);

/* Whether there are more control characters than a slip in a text would leave. */
bool encoding_is_binary(const char *text, size_t length);

#endif
