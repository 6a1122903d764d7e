#include "cli/input/reading.h"

#include "cli/input/transcript.h"

#include <criterion/criterion.h>
#include <string.h>

static bool matches(const char *text, const char *pattern)
{
    const char *after_star = NULL;
    const char *star_end = NULL;
    while (*text != '\0') {
        if (*pattern == '*') {
            after_star = ++pattern;
            star_end = text;
        } else if (*pattern == *text) {
            pattern++;
            text++;
        } else if (after_star != NULL && *star_end != '\n') {
            pattern = after_star;
            text = ++star_end;
        } else {
            return false;
        }
    }
    return *pattern == '\0';
}

void expect_bytes(const char *bytes, size_t length, const char *pattern)
{
    const size_t digits = strspn(pattern, "0123456789");
    char *transcript = transcript_of(bytes, length, digits > 0 && pattern[digits] == ' ');
    cr_expect(matches(transcript, pattern), "input:\n%.*s\ngave:\n%.1500s\nnot:\n%.1500s",
              length < 600 ? (int)length : 600, bytes, transcript, pattern);
    free(transcript);
}

void expect_items(const char *text, const char *pattern)
{
    expect_bytes(text, strlen(text), pattern);
}

void expect_buffer(byte_buffer *buffer, const char *pattern)
{
    expect_bytes(buffer->bytes, buffer->length, pattern);
    free(buffer->bytes);
    *buffer = (byte_buffer){0};
}

static void add_bytes(byte_buffer *buffer, const char *bytes, size_t count)
{
    if (!byte_buffer_append(buffer, bytes, count)) {
        abort();
    }
}

void add_text(byte_buffer *buffer, const char *text, size_t times)
{
    const size_t start = buffer->length;
    const size_t total = strlen(text) * times;
    for (size_t i = 0; i < times && i < 4096; i++) {
        add_bytes(buffer, text, strlen(text));
    }
    /* Megabytes of one letter are slow under the sanitizers unless they come in blocks. */
    if (times > 4096) {
        char *block = strdup(buffer->bytes + start);
        const size_t block_length = strlen(block);
        for (size_t left = total - block_length; left > 0; left = start + total - buffer->length) {
            add_bytes(buffer, block, left < block_length ? left : block_length);
        }
        free(block);
    }
}

char *replaced(const char *text, const char *old, const char *replacement)
{
    byte_buffer result = {0};
    cr_assert_not_null(strstr(text, old), "'%s' is not there to replace", old);
    for (const char *hit = strstr(text, old); hit != NULL; hit = strstr(text, old)) {
        add_bytes(&result, text, (size_t)(hit - text));
        add_text(&result, replacement, 1);
        text = hit + strlen(old);
    }
    add_text(&result, text, 1);
    return result.bytes;
}

const char *with_cell(const char *row, size_t column, const char *cell)
{
    static char result[1024];
    const char *start = row;
    for (size_t i = 1; i < column; i++) {
        start += strcspn(start, "\t") + 1;
    }
    char changed[sizeof result];
    (void)snprintf(changed, sizeof changed, "%.*s%s%s", (int)(start - row), row, cell, start + strcspn(start, "\t"));
    return memcpy(result, changed, sizeof result);
}
