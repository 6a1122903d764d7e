#include "cli/input/reading.h"
#include "cli/input/transcript.h"
#include "input/lines.h"
#include "support/random.h"

#include <criterion/criterion.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static bool stop_at_first(const input_item *item, void *context)
{
    input_item *first = context;
    cr_expect_eq(first->line, 0, "called again after it asked to stop");
    *first = (input_item){.type = item->type, .line = item->line};
    return false;
}

/* How many bytes it takes to give the first item. */
static long bytes_to_first_item(const byte_buffer *input, input_item_type type)
{
    FILE *stream = stream_of(input->bytes, input->length);
    input_item first = {0};
    input_read(stream, stop_at_first, &first);
    cr_expect(first.line > 0 && first.type == type);
    const long position = ftell(stream);
    (void)fclose(stream);
    return position;
}

Test(limits, a_line_may_have_16_mib_and_no_more)
{
    byte_buffer text = {0};
    add_text(&text, "{}\n{}", 1);
    add_text(&text, " ", INPUT_MAX_LINE - 2);
    add_text(&text, "\r\n{}", 1);
    add_text(&text, " ", INPUT_MAX_LINE - 1);
    add_text(&text, "\r\n{}", 1);
    expect_buffer(&text, "1 {}\n2 {}\n3 ! *longer than 16 MiB*\n4 {}\n");
}

Test(limits, a_long_line_is_refused_before_its_end_and_the_log_goes_on)
{
    byte_buffer text = {0};
    add_text(&text, "7", INPUT_MAX_LINE + 100000);
    add_text(&text, "\n" ROW_0, 1);
    cr_expect_leq(bytes_to_first_item(&text, ITEM_ERROR), INPUT_MAX_LINE + DECODER_PIECE);
    expect_buffer(&text, "1 ! *longer than 16 MiB*\n2 " ITEM_0);
}

Test(limits, a_record_of_many_lines_has_the_same_limit)
{
    byte_buffer text = {0};
    add_text(&text, "{", 1);
    add_text(&text, "               \n", INPUT_MAX_LINE / 16);
    add_text(&text, "}\n{}", 1);
    expect_buffer(&text, "! the record is longer than 16 MiB\n{}\n");
}

static void expect_nested(const char *before, size_t arrays, const char *after, const char *pattern)
{
    byte_buffer text = {0};
    add_text(&text, before, 1);
    add_text(&text, "[", arrays);
    add_text(&text, "]", arrays);
    add_text(&text, after, 1);
    expect_buffer(&text, pattern);
}

Test(limits, a_record_may_nest_32_deep_and_no_more)
{
    expect_nested("{\"a\":", 31, "}\n{}", "1 {\"a\":*}\n2 {}\n");
    expect_nested("[{\"a\":", 31, "},{}]", "{\"a\":*}\n{}\n");
    expect_nested("{\"a\":", 32, "}\n{}", "1 ! *deeper than 32*\n2 {}\n");
    expect_nested("[{\"a\":", 32, "},{}]", "! *deeper than 32*\n{}\n");
    expect_nested("{\"a\":", 100000, "}\n{}", "1 ! *deeper than 32*\n2 {}\n");
    expect_nested("", 100000, "\n{}", "1 ! *deeper than 32*\n2 {}\n");
    expect_nested("{\"a\":\"", 100, "\"}", "1 {\"a\":\"*\"}\n");
}

static void add_noise(byte_buffer *buffer, uint64_t seed, size_t words)
{
    for (size_t i = 0; i < words; i++) {
        const uint64_t word = random_word(&seed);
        cr_assert(byte_buffer_append(buffer, (const char *)&word, sizeof word));
    }
}

Test(limits, binary_input_is_one_error)
{
    for (uint64_t seed = 0; seed < 10; seed++) {
        byte_buffer noise = {0};
        add_noise(&noise, seed, 1000);
        cr_expect_leq(bytes_to_first_item(&noise, ITEM_ERROR), DECODER_PIECE);
        expect_buffer(&noise, "1 ! *binary data*\n");
    }
    static const char zeros[100] = {0};
    expect_bytes(zeros, sizeof zeros, "1 ! *binary data*\n");
    expect_items("\x1F\x8B\x08", "1 ! *zcat\n");
    expect_items("PK\x03\x04", "1 ! *save the sheet as CSV\n");
}

Test(limits, a_binary_stretch_is_one_error_and_what_follows_is_read)
{
    const char *const good[][2] = {{ROW_0 "\n", ITEM_0 "! binary data*\n" ITEM_0 "! *\n"},
                                   {"{\"id\":\"a record of some length\"}\n", "{*}\n! binary data*\n{*}\n! *\n"}};
    for (size_t i = 0; i < 2; i++) {
        byte_buffer text = {0};
        add_text(&text, good[i][0], 1);
        add_text(&text, "\x01", 100);
        add_noise(&text, 3, 2000);
        add_text(&text, "\n", 1);
        add_text(&text, good[i][0], 1);
        add_text(&text, "bad", 1);
        expect_buffer(&text, good[i][1]);
    }
}

Test(limits, a_log_may_have_1000_lines_above_it)
{
    for (size_t titles = 1000; titles <= 1001; titles++) {
        byte_buffer text = {0};
        add_text(&text, "searching for a cell\n", titles);
        add_text(&text, ROW_0, 1);
        expect_buffer(&text, titles == 1000 ? "1001 " ITEM_0 : "1 ! neither *1000 lines\n");
    }
}

Test(limits, an_array_is_handed_on_as_it_is_read)
{
    byte_buffer text = {0};
    add_text(&text, "[\n", 1);
    add_text(&text, "{\"id\":1},\n", 10000);
    cr_expect_lt(bytes_to_first_item(&text, ITEM_RECORD), 100);
    free(text.bytes);
}

/* The pipe stays open and does not block, so that a read past the line would show as an error. */
Test(limits, a_line_from_a_live_pipe_is_handed_on_without_waiting_for_more)
{
    const char *const lines[] = {ROW_0 "\n", "{\"id\":\"a record of the usual length, or less\"}\n"};
    for (size_t i = 0; i < 2; i++) {
        int ends[2];
        cr_assert(pipe(ends) == 0 && fcntl(ends[0], F_SETFL, O_NONBLOCK) == 0);
        cr_assert_gt(write(ends[1], lines[i], strlen(lines[i])), 0);
        FILE *stream = fdopen(ends[0], "rb");
        input_item first = {0};
        input_read(stream, stop_at_first, &first);
        cr_expect(first.line == 1 && first.type != ITEM_ERROR && !ferror(stream));
        (void)fclose(stream);
        (void)close(ends[1]);
    }
}

Test(limits, a_read_error_is_an_item)
{
    char *transcript = transcript_of_stream(fopen(".", "rb"), true);
    cr_expect_str_eq(transcript, "1 ! reading stops: Is a directory\n");
    free(transcript);
}
