#include "command.h"

#include "help.h"
#include "options.h"

#include <string.h>

static const verb *const verbs[] = {&encode_verb, &decode_verb, &audit_verb, &explain_verb, &layout_verb, &rules_verb};
enum { VERB_COUNT = sizeof verbs / sizeof verbs[0] };

static void print_overview(console *io)
{
    print_styled(io, STYLE_STRONG, "Usage:");
    print(io, " verilte VERB [OPTION]... [FILE]\n\n"
              "Encodes, decodes and audits LTE control messages (3GPP Release 10).\n");
    print_styled(io, STYLE_STRONG, "\nVerbs:\n");
    for (size_t i = 0; i < VERB_COUNT; i++) {
        print(io, "  %-10s%s\n", verbs[i]->name, verbs[i]->summary);
    }
    print_styled(io, STYLE_STRONG, "\nExamples:\n");
    print(io, "  %s\n  %s\n", audit_verb.examples[0], explain_verb.examples[0]);
    print(io, "\n'verilte VERB --help' lists a verb's options, and 'verilte --version' gives the version.\n"
              "Exit status: 0 all is well; 1 audit found a violation; 2 some input or option could not be used.\n");
}

/* NULL, after saying so, for an unknown name. */
static const verb *verb_named(const char *name, console *io)
{
    phrase known = {0};
    for (size_t i = 0; i < VERB_COUNT; i++) {
        if (strcmp(verbs[i]->name, name) == 0) {
            return verbs[i];
        }
        phrase_add_item(&known, "%s", verbs[i]->name);
    }
    const phrase quoted = phrase_quoting(name, strlen(name));
    remark(io, "verilte: %s is not a verb; the first argument is one of %s\nTry 'verilte --help'.\n", quoted.text,
           known.text);
    return NULL;
}

static int run_verb(const verb *chosen, int argc, char **argv, console *io)
{
    arguments given;
    phrase why = {0};
    if (!options_read(chosen, argc, argv, &given, &why)) {
        remark(io, "verilte: %s\nTry 'verilte %s --help'.\n", why.text, chosen->name);
        return EXIT_UNUSABLE;
    }
    if (given.help) {
        help_print(chosen, io);
        return EXIT_CLEAN;
    }
    return chosen->run(&given, io);
}

static int dispatch(int argc, char **argv, console *io)
{
    if (argc < 2) {
        print_overview(&(console){.out = io->err});
        return EXIT_UNUSABLE;
    }
    const bool version = strcmp(argv[1], "--version") == 0;
    const bool help = strcmp(argv[1], "help") == 0 || strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0;
    if ((version && argc > 2) || (help && argc > 3)) {
        remark(io, "verilte: too many arguments after %s\n", argv[1]);
        return EXIT_UNUSABLE;
    }
    if (version) {
        print(io, "verilte %s\n", VERILTE_VERSION);
        return EXIT_CLEAN;
    }
    if (help && argc == 2) {
        print_overview(io);
        return EXIT_CLEAN;
    }
    const verb *chosen = verb_named(argv[help ? 2 : 1], io);
    if (chosen == NULL) {
        return EXIT_UNUSABLE;
    }
    if (help) {
        help_print(chosen, io);
        return EXIT_CLEAN;
    }
    return run_verb(chosen, argc - 1, argv + 1, io);
}

int command_run(int argc, char **argv, console *io)
{
    const int status = dispatch(argc, argv, io);
    if (!console_flush(io)) {
        remark(io, "verilte: cannot write to standard output: %s\n", strerror(io->write_error));
        return EXIT_UNUSABLE;
    }
    return status;
}
