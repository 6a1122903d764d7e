#include "explain/explanation.h"
#include "explain/near_misses.h"
#include "explain/readings.h"
#include "verbs/verb.h"

/* Digits that are all 0 and 1 are bits if a format fits them so, and hex otherwise. Where that is a choice, say so. */
static void find_readings(const cfg_values *cfg, const typed_payloads *typed, readings *found, console *io)
{
    readings_of(cfg, &typed->ways[0], found);
    if (typed->count == 1) {
        return;
    }
    readings as_hex;
    readings_of(cfg, &typed->ways[1], &as_hex);
    if (as_hex.count > 0 && found->count > 0) {
        remark(io, "verilte: note: the payload is read as bits; write 0x before it if it is hex\n");
    } else if (as_hex.count > 0) {
        remark(io, "verilte: note: the payload is read as hex, since as bits it fits no format\n");
        *found = as_hex;
    }
}

static int run(const arguments *given, console *io)
{
    const cfg_values *cfg = &given->defaults.cfg;
    typed_payloads typed;
    phrase why = {0};
    if (!typed_payloads_read(given, &typed, &why)) {
        remark(io, "verilte: %s\n", why.text);
        return EXIT_UNUSABLE;
    }
    readings found;
    find_readings(cfg, &typed, &found, io);
    if (found.count == 0) {
        near_misses_report(cfg, &typed.ways[0], io);
        return EXIT_UNUSABLE;
    }
    for (size_t i = 0; i < found.count; i++) {
        if (given->json) {
            print_json(io, explanation_to_json(&found.items[i]));
        } else {
            print(io, "%s", i > 0 ? "\n" : "");
            explanation_print(&found.items[i], io);
        }
    }
    if (found.count > 1) {
        const phrase names = readings_names(&found, cfg);
        remark(io, "%sThe payload fits formats %s. Narrow that with --format, --size or --ports.\n",
               given->json ? "" : "\n", names.text);
    }
    return EXIT_CLEAN;
}

const verb explain_verb = {
    .name = "explain",
    .operand = "PAYLOAD",
    .most_operands = MAX_OPERANDS,
    .options = TAKES_JSON | TAKES_KIND | TAKES_SIZE | TAKES_CFG,
    .summary = "Show one DCI field by field, with meanings and clauses",
    .details = "PAYLOAD is bits, or left-aligned hex, without the CRC. It may have spaces; 0x marks it as hex.\n"
               "Without --format, every format that it fits is shown, those that break no rule first. If it fits\n"
               "none, the options under which it would are listed. --rnti implies a likely --rnti-type.\n"
               "Broken rules are shown, but leave the exit status 0.\n",
    .examples = (const char *const[]){"verilte explain --n-rb-dl 50 --ports 2 0x7f81d6b4a020",
                                      "verilte explain --n-rb-dl 50 --format 1A --rnti 0xffff 0x84b0c040",
                                      "verilte explain --n-rb-dl 25 --json 000011100100", NULL},
    .run = run,
};
