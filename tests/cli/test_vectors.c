/* The reference records, through the command. */
#include "cli/run.h"
#include "support/shared.h"
#include "support/shared_table.h"

static void expect_as_given(const json_t *records, const char *part)
{
    cr_assert_eq(json_array_size(last.lines), json_array_size(records));
    for (size_t i = 0; i < json_array_size(records); i++) {
        const json_t *record = json_array_get(records, i);
        const json_t *result = json_array_get(last.lines, i);
        bool same = json_equal(json_object_get(result, part), json_object_get(record, part)) &&
                    json_equal(json_object_get(result, "id"), json_object_get(record, "id"));
        json_t *info = json_object_get(record, "info");
        const char *key = NULL;
        json_t *value = NULL;
        json_object_foreach (info, key, value) {
            same = same && json_equal(json_object_get(json_object_get(result, "info"), key), value);
        }
        if (!same) {
            cr_assert_fail("line %zu: %s or info differs", i + 1, part);
        }
    }
}

static void expect_recomputed(const json_t *records, const char *verb, const char *part)
{
    json_t *stripped = json_deep_copy(records);
    for (size_t i = 0; i < json_array_size(stripped); i++) {
        json_object_del(json_array_get(stripped, i), part);
        json_object_del(json_array_get(stripped, i), "info");
    }
    run_on_records(0, verb, stripped);
    json_decref(stripped);
    expect_as_given(records, part);
}

static void expect_passes(const char *name)
{
    json_t *records = records_of_file(shared_path(name));
    expect_recomputed(records, "encode", "wire");
    expect_recomputed(records, "decode", "msg");
    json_decref(records);
    run_on_file(0, "audit --json", shared_path(name));
    /* The messages of a capture are valid one by one, and form no HARQ or DAI sequences. */
    for (size_t i = 0; i < json_array_size(last.lines); i++) {
        const char *rule = json_string_value(member(i, "rule"));
        cr_expect(strncmp(name, "captures/", 9) == 0 &&
                      (strstr(rule, ".harq.") != NULL || strstr(rule, ".dai.") != NULL),
                  "%s", rule);
    }
    cr_expect_null(strstr(last.err, "not checked"), "%s", last.err);
}

Test(command_vectors, agreed_records_pass_both_ways_and_the_audit, .description = "REQ-DCI-FIELDS")
{
    expect_passes("vectors/dci.jsonl");
}

Test(command_vectors, model_records_pass_both_ways_and_the_audit, .description = "REQ-DCI-FIELDS")
{
    expect_passes("vectors/dci-model.jsonl");
}

/* The vectors draw each field alone, so some of their differential CQIs lead out of range. */
Test(command_vectors, csi_records_pass_both_ways_and_the_audit, .description = "REQ-CSI-FIELDS")
{
    json_t *records = records_of_file(shared_path("vectors/csi.jsonl"));
    expect_recomputed(records, "encode", "wire");
    expect_recomputed(records, "decode", "msg");
    json_decref(records);
    run_on_file(0, "audit --json", shared_path("vectors/csi.jsonl"));
    for (size_t i = 0; i < json_array_size(last.lines); i++) {
        expect_member(i, "rule", "'csi.cqi.range'");
    }
}

Test(command_vectors, the_truth_of_the_captures_passes)
{
    expect_passes("captures/real-n6-p1.truth.jsonl");
    expect_passes("captures/synth-n15-p1-extcp.truth.jsonl");
    expect_passes("captures/synth-n25-p2-tdd.truth.jsonl");
    expect_passes("captures/synth-n100-p4.truth.jsonl");
}

Test(command_vectors, layout_gives_every_size, .description = "REQ-DCI-SIZE-0-1A")
{
    shared_table table = shared_table_read("vectors/dci-sizes.csv");
    for (size_t row = 0; row < table.rows; row++) {
        char words[256];
#define CELL(column) shared_table_text(&table, row, column)
        (void)snprintf(words, sizeof words,
                       "layout --json --format %s --n-rb-dl %s --duplex %s --ports %s --search-space %s "
                       "--carrier-indicator %s --csi-request-2bit %s --srs-request %s",
                       CELL("format"), CELL("n_rb_dl"), CELL("duplex"), CELL("ports"), CELL("search_space"),
                       CELL("carrier_indicator"), CELL("csi_request_2bit"), CELL("srs_request"));
        run(0, words, "");
        cr_assert_eq(number_at(0, "size"), shared_table_number(&table, row, "payload_size"), "%s", words);
    }
    shared_table_free(&table);
}
