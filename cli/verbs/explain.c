#include "csi/show.h"
#include "dci/kind.h"
#include "explain/explanation.h"
#include "explain/near_misses.h"
#include "explain/readings.h"
#include "explain/traced.h"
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
    if (given->trace != NULL) {
        return explain_traced(given, io);
    }
    if (csi_is_meant(given)) {
        return csi_explain(given, io);
    }
    cfg_values own = given->defaults.cfg;
    cfg_keep_kind(&own, dci_kind.name);
    const cfg_values *cfg = &own;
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
    .options = TAKES_JSON | TAKES_KIND | TAKES_SIZE | TAKES_TRACE | TAKES_COMPLETE | TAKES_CFG,
    .summary = "Show one DCI or CSI report field by field, with meanings and clauses",
    .details = "PAYLOAD is bits, or left-aligned hex, without the CRC. It may have spaces; 0x marks it as hex.\n"
               "Without --format, every format that it fits is shown, those that break no rule first. If it fits\n"
               "none, the options under which it would are listed. --rnti implies a likely --rnti-type.\n"
               "With --kind csi or --mode it is one cell's CSI report, in every mode, type and rank that fits.\n"
               "With --trace, PAYLOAD is the line number or the id of a DCI in that file, which is shown with\n"
               "what the other records tell: the report that it confirms, its precoders, a retransmission's TBS.\n"
               "Broken rules are shown, but leave the exit status 0.\n",
    .examples = (const char *const[]){"verilte explain --n-rb-dl 50 --ports 2 0x7f81d6b4a020",
                                      "verilte explain --n-rb-dl 50 --format 1A --rnti 0xffff 0x84b0c040",
                                      "verilte explain --mode 2-2 --n-rb-dl 25 --ports 2 --rank 1 1001010010110100111",
                                      "verilte explain --n-rb-dl 25 --json 000011100100",
                                      "verilte explain --trace examples/cell.jsonl confirmed-pmi", NULL},
    .run = run,
};
