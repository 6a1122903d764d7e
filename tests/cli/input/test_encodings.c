#include "cli/input/reading.h"
#include "input/decoder.h"

#include <criterion/criterion.h>
#include <string.h>

#define RECORD "{\"id\":\"é\u0A0D中😀\"}"

static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};

static byte_buffer encoded(const char *text, const char *encoding)
{
    size_t left = strlen(text);
    size_t room = 4 * left;
    byte_buffer result = {.bytes = calloc(room + 1, 1), .capacity = room + 1};
    char *in = (char *)text;
    char *out = result.bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    cr_assert_eq(iconv(converter, &in, &left, &out, &room), 0);
    (void)iconv_close(converter);
    result.length = (size_t)(out - result.bytes);
    return result;
}

static void expect_in_every_encoding(const char *text, const char *pattern)
{
    byte_buffer marked = {0};
    add_text(&marked, "\uFEFF", 1);
    add_text(&marked, text, 1);
    for (size_t i = 0; i < sizeof encodings / sizeof encodings[0]; i++) {
        byte_buffer bytes = encoded(marked.bytes, encodings[i]);
        expect_buffer(&bytes, pattern);
        if (strstr(encodings[i], "32") == NULL) {
            bytes = encoded(text, encodings[i]);
            expect_buffer(&bytes, pattern);
        }
    }
    free(marked.bytes);
}

Test(encodings, every_encoding_goes_with_every_line_end)
{
    const char *const ends[] = {"\n", "\r\n", "\r"};
    for (size_t i = 0; i < sizeof ends / sizeof ends[0]; i++) {
        char *log = replaced("基站日志\n\n" LOG, "\n", ends[i]);
        char *records = replaced("\n" RECORD "\n\n{\n}", "\n", ends[i]);
        expect_in_every_encoding(log, "3 " ITEM_1C "4 " ITEM_0 "5 " ITEM_2);
        expect_in_every_encoding(records, "2 " RECORD "\n4 {}\n");
        free(log);
        free(records);
    }
}

Test(encodings, a_character_or_a_crlf_may_straddle_two_pieces)
{
    for (size_t unit = 1; unit <= 2; unit++) {
        for (size_t shift = 0; shift < 24; shift++) {
            byte_buffer text = {0};
            add_text(&text, " ", DECODER_PIECE / unit - shift);
            add_text(&text, RECORD "\r\n{}", 1);
            expect_in_every_encoding(text.bytes, "1 " RECORD "\n2 {}\n");
            free(text.bytes);
        }
    }
}

/* U+4E00 has its zero byte on the other side from ASCII. */
Test(encodings, a_byte_order_mark_outweighs_the_look_of_the_text)
{
    byte_buffer text = {0};
    add_text(&text, "\uFEFF", 1);
    add_text(&text, "\u4E00", DECODER_PIECE);
    add_text(&text, "\n" LOG, 1);
    byte_buffer bytes = encoded(text.bytes, "UTF-16LE");
    expect_buffer(&bytes, LOG_ITEMS);
    free(text.bytes);
}

Test(encodings, broken_utf_16_spoils_its_own_line_only)
{
    byte_buffer bytes = encoded("{\"a\":\"x\"}\n{}\n{}", "UTF-16LE");
    bytes.bytes[13] = '\xD8';
    bytes.length--;
    expect_buffer(&bytes, "1 ! *not UTF-8*\n2 {}\n3 ! *\n");
}

Test(encodings, a_title_in_a_code_page_and_an_end_mark_do_no_harm)
{
    expect_items("Messung S\xFC"
                 "d\n" LOG "\x1A",
                 LOG_ITEMS);
}
