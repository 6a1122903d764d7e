/* --help and docs/ say what the command does. */
#include "cli/run.h"
#include "record/cfg_keys.h"

#include <verilte/audit.h>

/* An example of `audit` finds violations; none is refused, and each prints something. */
static void run_example(const char *example, size_t length)
{
    char command[512];
    (void)snprintf(command, sizeof command, "%.*s 2>/dev/null", (int)length, example);
    run_shell(strstr(command, "verilte audit") != NULL ? 1 : 0, command);
    cr_expect_str_not_empty(last.out, "%s", command);
}

Test(manual, every_example_in_the_help_runs)
{
    static const char *const requests[] = {"--help",       "encode --help", "decode -h",   "audit --help",
                                           "help explain", "layout --help", "rules --help"};
    for (size_t i = 0; i < sizeof requests / sizeof requests[0]; i++) {
        run(0, requests[i], "");
        char *help = strdup(last.out);
        const char *line = strstr(help, "Examples:\n  ");
        cr_assert_not_null(line, "%s", requests[i]);
        for (line = strchr(line, '\n') + 1; *line == ' '; line = strchr(line, '\n') + 1) {
            run_example(line, strcspn(line, "\n"));
        }
        free(help);
    }
}

Test(manual, every_cfg_key_is_in_the_help_and_in_the_docs)
{
    char *page = text_of_file(PROJECT_DIR "/docs/records.md");
    run(0, "audit --help", "");
    for (cfg_id id = 0; id < CFG_KEY_COUNT; id++) {
        const phrase option = cfg_key_option(id);
        phrase key = {0};
        phrase_add(&key, "`%s`", cfg_key_at(id)->name);
        expect_text(last.out, option.text);
        expect_text(page, key.text);
    }
    free(page);
}

Test(manual, every_rule_is_listed_and_in_the_docs)
{
    char *page = text_of_file(PROJECT_DIR "/docs/rules.md");
    run(0, "rules --json", "");
    cr_assert_eq(json_array_size(last.lines), vl_rule_count());
    for (uint8_t i = 0; i < vl_rule_count(); i++) {
        phrase row = {0};
        phrase_add(&row, "| `%s` | %s | %s | %s |", json_string_value(member(i, "rule")),
                   json_string_value(member(i, "severity")), json_string_value(member(i, "clause")),
                   json_string_value(member(i, "sentence")));
        expect_text(page, row.text);
    }
    free(page);
    run(0, "rules", "");
    for (uint8_t i = 0; i < vl_rule_count(); i++) {
        expect_text(last.out, vl_rule_at(i)->name);
        expect_text(last.out, vl_rule_at(i)->sentence);
    }
}
