#include "input/encoding.h"

#include <string.h>

static bool starts_with(const char *text, size_t length, const char *mark, size_t mark_length)
{
    return length >= mark_length && memcmp(text, mark, mark_length) == 0;
}

/* In UTF-16, each ASCII character has a zero byte, and always on the same side. */
static bool zeros_lean(size_t this_side, size_t other_side, size_t length)
{
    return this_side * 4 > length && other_side * 8 < this_side;
}

text_encoding encoding_detect(const char *start, size_t length)
{
    /* UTF-32LE's mark starts with UTF-16LE's. */
    static const struct {
        const char *mark;
        size_t length;
        text_encoding encoding;
    } marks[] = {
        {"\xEF\xBB\xBF", 3, {NULL, 1}},   {"\xFF\xFE\0\0", 4, {"UTF-32LE", 4}}, {"\0\0\xFE\xFF", 4, {"UTF-32BE", 4}},
        {"\xFF\xFE", 2, {"UTF-16LE", 2}}, {"\xFE\xFF", 2, {"UTF-16BE", 2}},
    };
    for (size_t i = 0; i < sizeof marks / sizeof marks[0]; i++) {
        if (starts_with(start, length, marks[i].mark, marks[i].length)) {
            return marks[i].encoding;
        }
    }
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < length; i++) {
        zeros[i % 2] += start[i] == '\0';
    }
    if (zeros_lean(zeros[0], zeros[1], length)) {
        return (text_encoding){"UTF-16BE", 2};
    }
    if (zeros_lean(zeros[1], zeros[0], length)) {
        return (text_encoding){"UTF-16LE", 2};
    }
    return (text_encoding){NULL, 1};
}

const char *encoding_container_advice(const char *start, size_t length)
{
    static const struct {
        const char *mark, *advice;
    } containers[] = {
        {"\x1F\x8B", "the input is compressed: pipe it through zcat"},
        {"\xFD\x37zXZ", "the input is compressed: pipe it through xzcat"},
        {"\x28\xB5\x2F\xFD", "the input is compressed: pipe it through zstdcat"},
        {"PK\x03\x04", "the input is a zip archive or a workbook: unpack it, or save the sheet as CSV"},
        {"\xD0\xCF\x11\xE0", "the input is a workbook or another Office file: save the sheet as CSV"},
    };
    for (size_t i = 0; i < sizeof containers / sizeof containers[0]; i++) {
        if (starts_with(start, length, containers[i].mark, strlen(containers[i].mark))) {
            return containers[i].advice;
        }
    }
    return NULL;
}

/* A tenth of random bytes are control characters; the bar is half of that. */
bool encoding_is_binary(const char *text, size_t length)
{
    size_t controls = 0;
    for (size_t i = 0; i < length; i++) {
        const unsigned char c = (unsigned char)text[i];
        controls += c < ' ' && c != '\t' && c != '\n' && c != '\r' && c != '\x1B';
    }
    return controls >= 8 && controls * 20 > length;
}
