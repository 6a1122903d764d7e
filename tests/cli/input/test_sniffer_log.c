#include "cli/input/reading.h"
#include "cli/input/transcript.h"
#include "support/shared.h"

#include <criterion/criterion.h>
#include <string.h>

static void expect_replaced(const char *text, const char *old, const char *replacement, const char *pattern)
{
    char *changed = replaced(text, old, replacement);
    expect_items(changed, pattern);
    free(changed);
}

Test(sniffer_log, rows_carry_their_line_numbers)
{
    expect_items(ROW_1C "\n\n" ROW_0 "\n\t\t \n" ROW_2, "1 " ITEM_1C "3 " ITEM_0 "5 " ITEM_2);
}

Test(sniffer_log, every_separator_goes_with_every_heading)
{
    const char *const separators[] = {"\t", ",", ";", ", ", " ;\t"};
    const char *const headings[] = {"",
                                    HEADER "\n",
                                    "# " HEADER "\n",
                                    "{run 3}\nCell\t50\t2\n",
                                    "Cell 7, 13 May; 20 MHz\n",
                                    "[site 4] capture\t\t\t\n\t\t\t\n" HEADER "\n",
                                    "2024-05-13\nBandwidth\t50\n\"two\nlines\"\n",
                                    "a\tb\tc\td\te\tf\tg\tsize\ti\tj\tk\tm\tn\to\tp\tq\tr\ts\tt\tu\n",
                                    "0\t1\t2\t3\t4\t5\t6\t7\t8\t9\t10\t11\t12\t13\t14\t15\t16\t17\t18\t19\n"};
    for (size_t s = 0; s < sizeof separators / sizeof separators[0]; s++) {
        for (size_t h = 0; h < sizeof headings / sizeof headings[0]; h++) {
            char text[1024];
            (void)snprintf(text, sizeof text, "%s%s", headings[h], LOG);
            expect_replaced(text, "\t", separators[s], LOG_ITEMS);
        }
    }
}

Test(sniffer_log, a_spreadsheets_habits_change_nothing)
{
    expect_replaced("sep=\t\n" LOG, "\t", "|", LOG_ITEMS);
    expect_replaced("\"sep=\t\"\n" LOG, "\t", ";", LOG_ITEMS);
    expect_replaced(LOG, "\n", "\t\t\n", LOG_ITEMS);
    expect_replaced("\"" ROW_1C "\"", "\t", "\",\"", ITEM_1C);
    expect_replaced(with_cell(ROW_1C, 1, "1700000000,25"), "\t", ";", ITEM_1C);
    expect_replaced(with_cell(ROW_1C, 1, "\"1700000000,25\""), "\t", ",", ITEM_1C);
    expect_replaced(with_cell(ROW_1C, 1, "1700000000"), "\t", ",0;", "1700000000.000000 17.5 rnti 65535 *\n");
    expect_items(with_cell(ROW_1C, 1, "1.70000000025E+09"), ITEM_1C);
    expect_items(with_cell(ROW_1C, 2, "17"), ITEM_1C);
    expect_items(with_cell(ROW_1C, 4, "0xFFff"), ITEM_1C);
    expect_items(with_cell(ROW_1C, 9, "(1)"), ITEM_1C);
    expect_items(HEADER "\n" ROW_1C "\n\uFEFF" HEADER "\n" ROW_0, ITEM_1C ITEM_0);
}

Test(sniffer_log, a_time_that_is_lost_is_left_out)
{
    const char *const times[] = {"", "n/a", "12:30:01", "1.7E+09", "1e-3", "11111111111111111111111111111111"};
    for (size_t i = 0; i < sizeof times / sizeof times[0]; i++) {
        expect_items(with_cell(ROW_0, 1, times[i]), "- 17.6 rnti 4660 *\n");
    }
}

Test(sniffer_log, a_header_may_move_add_and_drop_columns)
{
    expect_items("\t" HEADER "\n0\t" ROW_1C "\n1\t" ROW_0, ITEM_1C ITEM_0);
    expect_items(HEADER "\tnote\n" ROW_1C "\tlook here\n" ROW_0, ITEM_1C ITEM_0);
    expect_items("Hex,NOF BITS,cfi,L,ncce,format,RNTI,subframe,sfn,time\n0118,13,1,2,8,4,65535,5,17,1700000000.25",
                 ITEM_1C);
    expect_items("subframe,sfn,rnti\n5,17,65535", "2 ! *names none 'format'\n");
}

Test(sniffer_log, format_codes_and_names)
{
    const char *const cases[][2] = {{"0", "0"},  {"2", "1"},  {"3", "1A"},  {"6", "1D"},  {"7", "2"},
                                    {"8", "2A"}, {"9", "2B"}, {"1a", "1A"}, {"1A", "1A"}, {"2c", "2C"}};
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        char pattern[32];
        (void)snprintf(pattern, sizeof pattern, "* format %s cce *\n", cases[i][1]);
        expect_items(with_cell(ROW_0, 11, cases[i][0]), pattern);
    }
    expect_items(with_cell(ROW_2, 11, "2"), ITEM_2);
    expect_items(with_cell(ROW_0, 11, "1"), "! column 11 *\n");
    char text[512];
    const int length = snprintf(text, sizeof text, "%s\n", with_cell(ROW_1C, 11, "1c"));
    (void)snprintf(text + length, sizeof text - (size_t)length, "%s", with_cell(ROW_0, 11, "1"));
    expect_items(text, ITEM_1C "* format 1 cce *\n");
}

Test(sniffer_log, the_size_tells_1b_from_1c_in_both_sniffers)
{
    for (int code = 0; code < 2; code++) {
        const char *cell = code == 0 ? "4" : "5";
        expect_items(with_cell(with_cell(ROW_1C, 11, cell), 19, "15"), "* format 1C *\n");
        expect_items(with_cell(with_cell(with_cell(ROW_1C, 11, cell), 19, "22"), 20, "abcdec"), "* format 1B *\n");
    }
}

Test(sniffer_log, a_bad_cell_is_named_in_the_first_row_as_in_any_other)
{
    const struct {
        size_t column;
        const char *cell;
    } faults[] = {{2, "x"},      {2, "4294967296"}, {3, "10"}, {3, "-1"},   {3, "1.5"}, {4, "65536"}, {4, "59.000"},
                  {4, "59,320"}, {4, "4.66E+03"},   {4, ""},   {4, "0x"},   {11, "10"}, {11, "1E"},   {15, "256"},
                  {16, "4"},     {17, "4"},         {19, "0"}, {19, "129"}, {20, "zz"}, {20, ""}};
    for (size_t i = 0; i < sizeof faults / sizeof faults[0]; i++) {
        char text[1024];
        char pattern[512];
        const char *row = with_cell(ROW_0, faults[i].column, faults[i].cell);
        (void)snprintf(text, sizeof text, "%s\n%s\n%s\n%s", row, ROW_1C, row, ROW_2);
        (void)snprintf(pattern, sizeof pattern, "1 ! column %zu (*) is '%s': *\n2 %s3 ! column %zu *\n4 %s",
                       faults[i].column, faults[i].cell, ITEM_1C, faults[i].column, ITEM_2);
        expect_items(text, pattern);
    }
}

Test(sniffer_log, a_first_row_cut_at_either_end_is_not_taken_for_a_title)
{
    const char *const row = ROW_2;
    char text[512];
    /* The last digit is all padding, and no loss. */
    for (int length = 1; row[length + 1] != '\0'; length++) {
        (void)snprintf(text, sizeof text, "%.*s\n%s", length, row, ROW_0);
        expect_items(text, "1 ! *\n2 " ITEM_0);
    }
    for (size_t start = strcspn(row, "\t") + 1; row[start] != '\0'; start++) {
        (void)snprintf(text, sizeof text, "%s\n%s", row + start, ROW_0);
        expect_items(text, "1 ! *\n2 " ITEM_0);
    }
}

Test(sniffer_log, rows_of_another_shape_are_refused)
{
    expect_items(ROW_0 "\t7\n" ROW_2, "1 ! the row has 21 columns, not 20\n2 " ITEM_2);
    expect_replaced(ROW_0, "\t27\t0d2aa0e0", "", "1 ! *before FALCON 1.0*\n");
    expect_replaced(ROW_0, "\t", " ", "1 ! the row has 1 column, not 20\n");
    expect_items(ROW_0 "\nsync lost\n" ROW_2, "1 " ITEM_0 "2 ! *\n3 " ITEM_2);
    expect_replaced(LOG, "\t4660", "\t\"4660", "1 " ITEM_1C "2 ! *\n3 " ITEM_2);
}

Test(sniffer_log, other_text_is_one_error_and_a_header_alone_is_none)
{
    expect_items("\nDear reader,\nno log here.\n", "2 ! neither JSON records nor a *\n");
    expect_items("Title\n" HEADER "\n", "");
}

Test(sniffer_log, a_commercial_cells_log_is_read_whole)
{
    char *transcript = transcript_of_stream(shared_open("traces/falcon_n75_p2.tsv"), true);
    cr_expect_null(strchr(transcript, '!'));
    cr_expect_not_null(strstr(transcript, "\n600 "));
    free(transcript);
}
