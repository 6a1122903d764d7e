/* Traces from commercial networks. */
#include "cli/run.h"
#include "support/shared.h"

#define FALCON "traces/falcon_n75_p2.tsv"

static void keep_errors(void)
{
    for (size_t i = json_array_size(last.lines); i > 0; i--) {
        if (strcmp(json_string_value(member(i - 1, "severity")), "error") != 0) {
            json_array_remove(last.lines, i - 1);
        }
    }
}

/* The payloads of the two rows that the trace's notes leave unchecked:
   row 96 hops on 72 PRBs, where TS 36.213 8.4 allows floor(2^10 / 75) = 13;
   row 402 has a resource field of 3579, where 75 RB have 2850 allocations. */
Test(traces, falcon_findings, .description = "REQ-PRECODING")
{
    run_on_file(1, "audit --json --n-rb-dl 75 --ports 2", shared_path(FALCON));
    keep_errors();
    expect_column("line", "[96,224,285,356,402,487]");
    expect_column("rule", "['dci.hopping.length','dci.precoding.reserved','dci.precoding.reserved','dci.broadcast.mcs',"
                          "'dci.allocation','dci.precoding.reserved']");
    expect_text(last.err, "600 records audited");
}

static bool is_noted(json_t *notes, size_t row)
{
    const char *group = NULL;
    json_t *rows = NULL;
    json_object_foreach (notes, group, rows) {
        for (size_t i = 0; i < json_array_size(rows); i++) {
            if ((size_t)json_integer_value(json_array_get(rows, i)) == row) {
                return true;
            }
        }
    }
    return false;
}

/* Columns count from 1. */
static long column_of(const char *line, int column)
{
    for (int i = 1; i < column; i++) {
        line = strchr(line, '\t') + 1;
    }
    return strtol(line, NULL, 10);
}

static void expect_logged_values(size_t row, const char *line)
{
    cr_expect_eq((long)json_array_size(member(row, "info.prbs")), column_of(line, 7), "row %zu", row + 1);
    const json_t *tbs = member(row, "info.tbs");
    if (tbs == NULL) {
        cr_expect_leq(column_of(line, 8), 0, "row %zu", row + 1);
        return;
    }
    const json_int_t first = json_integer_value(json_array_get(tbs, 0));
    const json_int_t second = json_integer_value(json_array_get(tbs, 1));
    cr_expect_eq(first + second, column_of(line, 8), "row %zu", row + 1);
    if (json_array_size(tbs) == 2) {
        cr_expect(first == column_of(line, 9) && second == column_of(line, 10), "row %zu", row + 1);
    }
}

Test(traces, falcon_prbs_and_sizes_agree_with_the_log, .description = "REQ-TB-SIZE")
{
    json_t *notes = json_load_file(shared_path("traces/falcon_n75_p2.notes.json"), 0, NULL);
    char *log = text_of_file(shared_path(FALCON));
    run_on_file(0, "decode --n-rb-dl 75 --ports 2", shared_path(FALCON));
    size_t row = 0;
    for (const char *line = log; *line != '\0'; line = strchr(line, '\n') + 1, row++) {
        if (!is_noted(notes, row + 1)) {
            expect_logged_values(row, line);
        }
    }
    cr_expect(row == 600 && json_array_size(last.lines) == row);
    expect_member(13 - 1, "info.tbs", "[0,21384]");
    expect_member(87 - 1, "info.n_prb", "20");
    expect_member(356 - 1, "info.tbs", NULL);
    json_decref(notes);
    free(log);
}

/* Row 443 retransmits row 432, and the log has the same size for it. Rows 190 and 362 are CSI without data, row 356
   is paging, and the HARQ processes of the other three hold nothing. */
Test(traces, falcon_rows_with_mcs_29_to_31, .description = "REQ-HARQ-TBS")
{
    run_on_file(0, "decode --n-rb-dl 75 --ports 2", shared_path(FALCON));
    expect_member(443 - 1, "info.tbs", "[11832,0]");
    static const size_t without[] = {190, 350, 356, 362, 403, 448};
    for (size_t i = 0; i < sizeof without / sizeof without[0]; i++) {
        expect_member(without[i] - 1, "info.tbs", NULL);
    }
}

Test(traces, qualcomm_grants_decode_to_what_the_modem_sent, .description = "REQ-RA-RIV")
{
    json_t *rows = records_of_file(shared_path("traces/qualcomm_pdcch_n50.jsonl"));
    json_t *records = json_array();
    for (size_t i = 0; i < json_array_size(rows); i++) {
        json_t *row = json_array_get(rows, i);
        json_array_append_new(records,
                              json_pack("{s{sOsOsO}s{sO}sO*}", "cfg", "format", json_object_get(row, "format"),
                                        "rnti_type", json_object_get(row, "rnti_type"), "search_space",
                                        json_object_get(row, "search_space"), "wire", "bits",
                                        json_object_get(row, "bits"), "sent", json_object_get(row, "pusch_sent")));
    }
    run_on_records(0, "decode --kind dci --n-rb-dl 50 --ports 2", records);
    size_t grants = 0;
    for (size_t i = 0; i < json_array_size(rows); i++) {
        if (member(i, "sent") != NULL) {
            cr_expect_eq(number_at(i, "info.prbs.0"), number_at(i, "sent.first_prb"), "row %zu", i + 1);
            cr_expect_eq((json_int_t)json_array_size(member(i, "info.prbs")), number_at(i, "sent.n_prb"), "row %zu",
                         i + 1);
            cr_expect_eq(number_at(i, "info.tbs.0"), number_at(i, "sent.tbs"), "row %zu", i + 1);
            grants++;
        }
    }
    cr_expect_gt(grants, 0);
    run_on_records(0, "audit --kind dci --n-rb-dl 50 --ports 2", records);
    json_decref(records);
    json_decref(rows);
}
