/* A text gives the same items on the same lines in UTF-8 and in UTF-16 of either order, with any line end. */
#include "../tests/cli/input/transcript.h"
#include "input/byte_buffer.h"
#include "support/harness.h"

#include <string.h>

typedef enum { UTF_8, UTF_16_LE, UTF_16_BE } encoding;

static void put(byte_buffer *text, encoding as, uint32_t code)
{
    const char low = (char)(code & 0xFFU);
    const char high = (char)(code >> 8);
    if (as != UTF_8) {
        const char unit[] = {(char)(as == UTF_16_LE ? low : high), (char)(as == UTF_16_LE ? high : low)};
        REQUIRE(byte_buffer_append(text, unit, sizeof unit));
    } else if (code < 0x80) {
        REQUIRE(byte_buffer_append(text, &low, 1));
    } else {
        const char bytes[] = {(char)(0xE0U | code >> 12), (char)(0x80U | (code >> 6 & 0x3FU)),
                              (char)(0x80U | (code & 0x3FU))};
        REQUIRE(byte_buffer_append(text, bytes, sizeof bytes));
    }
}

/* A byte other than ASCII text stands for a character that has the byte of an LF in its UTF-16 form. */
static char *read_as(const uint8_t *data, size_t size, encoding as, const char *line_end)
{
    byte_buffer text = {0};
    put(&text, as, 0xFEFF);
    for (size_t i = 0; i < size; i++) {
        if (data[i] != '\n') {
            const bool plain = data[i] == '\t' || (data[i] >= ' ' && data[i] <= '~');
            put(&text, as, plain ? data[i] : 0x0A00U + data[i]);
            continue;
        }
        for (const char *c = line_end; *c != '\0'; c++) {
            put(&text, as, (uint32_t)*c);
        }
    }
    char *transcript = transcript_of(text.bytes, text.length, true);
    free(text.bytes);
    return transcript;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const line_ends[] = {"\n", "\r\n", "\r"};
    char *clean = read_as(data, size, UTF_8, "\n");
    for (size_t as = UTF_8; as <= UTF_16_BE; as++) {
        char *variant = read_as(data, size, (encoding)as, line_ends[(as + size) % 3]);
        REQUIRE(strcmp(clean, variant) == 0);
        free(variant);
    }
    free(clean);
    return 0;
}
