#include "verbs/verb.h"

static void print_rule(const vl_rule *rule, console *io)
{
    print_styled(io, STYLE_STRONG, "%-28s ", rule->name);
    print_styled(io, severity_style(rule->severity), "%-8s ", severity_name(rule->severity));
    print_styled(io, STYLE_FAINT, "%s", rule->clause);
    print(io, "\n    %s\n", rule->sentence);
}

static int run(const arguments *given, console *io)
{
    for (uint8_t i = 0; i < vl_rule_count(); i++) {
        const vl_rule *rule = vl_rule_at(i);
        if (given->json) {
            print_json(io, json_pack("{ssssssssss}", "rule", rule->name, "clause", rule->clause, "severity",
                                     severity_name(rule->severity), "sentence", rule->sentence, "requirement",
                                     rule->requirement));
        } else {
            print_rule(rule, io);
        }
    }
    return EXIT_CLEAN;
}

const verb rules_verb = {
    .name = "rules",
    .operand = "",
    .options = TAKES_JSON,
    .summary = "List the rules that audit checks",
    .details = "Each has a stable name, a severity, a clause and a sentence. An error is what the standard forbids;\n"
               "a warning is legal but suspect.\n",
    .examples = (const char *const[]){"verilte rules", "verilte rules --json | grep dci.sps", NULL},
    .run = run,
};
