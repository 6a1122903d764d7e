#include "cli/input/reading.h"
#include "support/random.h"

#include <criterion/criterion.h>
#include <jansson.h>
#include <string.h>

#define A "{\"id\":\"a\",\"cfg\":{\"n\":[1,2]}}"
#define B "{\"id\":\"b}]\\\"{\\\\\",\"msg\":{\"l\":[{\"x\":1},{\"x\":2}]},\"z\":null}"
#define PRETTY(value) "{\n  \"cfg\": {\n    \"n\": " value "\n  },\n  \"l\": [\n    {\n    }\n  ]\n}"
#define PLAIN(value) "{\"cfg\":{\"n\":" value "},\"l\":[{}]}\n"

Test(json_records, every_layout_gives_the_same_records_with_their_first_lines)
{
    expect_items(A "\n\n \t\n" B, "1 " A "\n4 " B "\n");
    expect_items(A B " " A "\n", "1 " A "\n1 " B "\n1 " A "\n");
    expect_items("[" A "," B "]", "1 " A "\n1 " B "\n");
    expect_items("[\n  " A ",\n  " B ",\n]\n", "2 " A "\n3 " B "\n");
    expect_items("[ " A "\n, " B "\n]\n[" A "]", "1 " A "\n2 " B "\n4 " A "\n");
    expect_items(PRETTY("1") "\n" PRETTY("2") "\n", "1 " PLAIN("1") "10 " PLAIN("2"));
    expect_items("{\"a\":\n{\"b\":1}\n}", "1 {\"a\":{\"b\":1}}\n");
}

Test(json_records, nothing_gives_nothing)
{
    expect_items("", "");
    expect_items("\n \n", "");
    expect_items("[]", "");
    expect_items("[\n]\n", "");
}

Test(json_records, an_error_names_its_cause)
{
    expect_items("{\"a\":1,\"a\":2}\n" A, "1 ! *duplicate object key*\"a\"*\n2 " A "\n");
    expect_items("{\"c\":{\"a\":1,\"a\":1}}", "1 ! *duplicate object key*\n");
    expect_items("{\"a\":\"caf\xE9\"}", "1 ! *save the file as UTF-8*\n");
    expect_items("{\"a\":NaN}", "1 ! *invalid token near 'NaN'\n");
    expect_items("{\"a\":\"\\u0000\"}", "1 ! *holds \\u0000\n");
    expect_items("{\"a\":1\n" A, "1 ! *cut short*\n2 " A "\n");
    expect_items(A " x\n" A, "1 ! *text follows*\n2 " A "\n");
    expect_items(A "\n\x1B[2J\n", "1 " A "\n2 ! expected a JSON object, found '\\x1B[2J'\n");
    expect_bytes("{\"a\":1\0}", 8, "1 ! invalid JSON*\n");
}

Test(json_records, each_line_that_is_no_object_is_one_error)
{
    expect_items(A "\n{bad\n[1,2]\n\"text\"\n42\nnull\n[INFO] up\n]\n" B,
                 "1 " A "\n2 ! *\n3 ! *\n4 ! *\n5 ! *\n6 ! *\n7 ! *\n8 ! *\n9 " B "\n");
}

Test(json_records, a_bad_first_line_is_reported)
{
    expect_items("records\n\nof today\n" A, "1 ! expected a JSON object*\n3 ! expected a JSON object*\n4 " A "\n");
    expect_items("{bad\n" A, "1 ! *\n2 " A "\n");
    expect_items("{'a': 1}\n" A, "1 ! invalid JSON*\n2 " A "\n");
    expect_items("42\n" A, "1 ! *\n2 " A "\n");
    expect_items("1,2,3]}}\n" A, "1 ! *\n2 " A "\n");
}

Test(json_records, a_line_cut_anywhere_costs_only_itself)
{
    for (int length = 1; length < (int)strlen(B); length++) {
        char text[512];
        (void)snprintf(text, sizeof text, "%s\n%.*s\n%s\n%s\n", A, length, B, A, B);
        expect_items(text, "1 " A "\n2 ! invalid JSON*\n3 " A "\n4 " B "\n");
        (void)snprintf(text, sizeof text, "%.*s\n%s", length, B, A);
        expect_items(text, "1 ! invalid JSON*\n2 " A "\n");
    }
}

Test(json_records, a_record_that_lost_any_bracket_or_quote_costs_only_itself_in_an_array)
{
    const char *const record = A;
    for (int at = 1; record[at] != '\0'; at++) {
        if (strchr("{}[]\":", record[at]) == NULL) {
            continue;
        }
        char text[512];
        (void)snprintf(text, sizeof text, "[\n%s,\n%.*s%s,\n%s\n]", B, at, record, record + at + 1, B);
        expect_items(text, "2 " B "\n3 ! *\n4 " B "\n");
        (void)snprintf(text, sizeof text, "[%s,%.*s%s,%s]", B, at, record, record + at + 1, B);
        expect_items(text, B "\n! *\n" B "\n");
    }
}

Test(json_records, a_bad_pretty_printed_record_is_one_error)
{
    const char *const faults[] = {"x", "\"open", "1,", "{", "[1", "1}", "1, \"n\": 2"};
    for (size_t i = 0; i < sizeof faults / sizeof faults[0]; i++) {
        char *text = replaced(PRETTY("1") "\n" PRETTY("@") "\n" PRETTY("3"), "@", faults[i]);
        expect_items(text, "1 " PLAIN("1") "10 ! *\n19 " PLAIN("3"));
        free(text);
    }
    expect_items(PRETTY("x"), "1 ! invalid JSON at line 3: *'x'\n");
    expect_items("[" PRETTY("x") ", " PRETTY("2") ", " PRETTY("3,") "]",
                 "1 ! *\n9 " PLAIN("2") "17 ! invalid JSON at line 20: *\n");
}

Test(json_records, a_brace_too_many_does_not_pass_half_a_record)
{
    expect_items("{\"cfg\":{\"n\":1}},\"msg\":{}}\n" A, "1 ! *\n2 " A "\n");
    expect_items("[{\"cfg\":{\"n\":1}},\"msg\":{}}," A "]", "! *\n" A "\n");
}

Test(json_records, an_array_reports_other_values_and_a_missing_end)
{
    expect_items("[1," A ",\"x\",[" A "]," B "]", "! *\n" A "\n! *\n" B "\n");
    expect_items("[\n" A ",\n" B "\n", "2 " A "\n3 " B "\n3 ! *before the array's closing bracket\n");
    expect_items("[\n" A ",\n{\"id\":", "2 " A "\n3 ! *cut short*\n");
}

Test(json_records, any_indentation_that_jansson_writes_is_read)
{
    uint64_t seed = 11;
    json_t *records = json_loads("[" A "," B ",{}," A "]", 0, NULL);
    for (int round = 0; round < 40; round++) {
        const size_t flags = JSON_INDENT(random_below(&seed, 9)) | (round % 2 == 0 ? JSON_COMPACT : 0U);
        char *text = json_dumps(records, flags | (round % 4 < 2 ? JSON_EMBED : 0U));
        expect_items(text, A "\n" B "\n{}\n" A "\n");
        free(text);
    }
    json_decref(records);
}
