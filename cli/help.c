#include "help.h"

#include "options.h"

#include <string.h>

enum { OPTION_WIDTH = 30, HELP_WIDTH = 68 };

static void print_general_options(const verb *chosen, console *io)
{
    print_styled(io, STYLE_STRONG, "\nOptions:\n");
    for (size_t i = 0; general_option_at(i) != NULL; i++) {
        const general_option *option = general_option_at(i);
        if (verb_takes(chosen, option->group)) {
            phrase form = {0};
            phrase_add(&form, "--%s %s", option->name, option->argument != NULL ? option->argument : "");
            print(io, "  %-*s%s\n", OPTION_WIDTH, form.text, option->help);
        }
    }
}

static void print_cell_option(cfg_id id, console *io)
{
    const cfg_key *key = cfg_key_at(id);
    phrase form = cfg_key_option(id);
    if (key->type == CFG_SWITCH) {
        print(io, "  %-*s%s\n", OPTION_WIDTH, form.text, key->help);
        return;
    }
    phrase_add(&form, key->type == CFG_WORD || key->type == CFG_BITMAP ? " WORD" : " N");
    if (form.length >= OPTION_WIDTH) {
        print(io, "  %s\n", form.text);
        form = (phrase){0};
    }
    const phrase values = cfg_key_values(id);
    print(io, "  %-*s%s:", OPTION_WIDTH, form.text, key->help);
    if (strlen(key->help) + values.length > HELP_WIDTH) {
        print(io, "\n  %*s", OPTION_WIDTH + 1, "");
    }
    print(io, " %s\n", values.text);
}

void help_print(const verb *chosen, console *io)
{
    print_styled(io, STYLE_STRONG, "Usage:");
    print(io, " verilte %s [OPTION]...%s%s\n\n%s.\n\n%s", chosen->name, chosen->most_operands > 0 ? " " : "",
          chosen->operand, chosen->summary, chosen->details);
    print_styled(io, STYLE_STRONG, "\nExamples:\n");
    for (const char *const *example = chosen->examples; *example != NULL; example++) {
        print(io, "  %s\n", *example);
    }
    print_general_options(chosen, io);
    if (verb_takes(chosen, TAKES_CFG)) {
        print_styled(io, STYLE_STRONG, "\nCell options, one for each key of cfg:\n");
        for (cfg_id id = 0; id < CFG_KEY_COUNT; id++) {
            print_cell_option(id, io);
        }
    }
}
