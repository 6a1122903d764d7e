#include "record/stream.h"
#include "verbs/verb.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    console *io;
    bool json;
    const record *current;
    uint64_t by_rule[UINT8_MAX + 1][2];
    uint64_t errors, warnings;
} audit_state;

static bool needs_no_escape(const char *text)
{
    while (*text >= ' ' && *text <= '~' && *text != '"' && *text != '\\') {
        text++;
    }
    return *text == '\0';
}

/* A log's rows have no id and can draw a finding each. Building an object for those would take a quarter of the run. */
static void print_as_json(console *io, const finding *found, uint64_t line, json_t *id)
{
    if (id != NULL || !needs_no_escape(found->message)) {
        print_json(io, finding_to_json(found, record_reference(line, id)));
        return;
    }
    print(io, "{\"line\":%" PRIu64 ",\"rule\":\"%s\",\"clause\":\"%s\",\"severity\":\"%s\",\"message\":\"%s\"}\n", line,
          vl_rule_at(found->rule)->name, found->clause, severity_name(finding_severity(found)), found->message);
}

static void report(const finding *found, void *context)
{
    audit_state *state = context;
    const record *current = state->current;
    const uint64_t line = found->earlier_line != 0 ? found->earlier_line : current->line;
    json_t *id = found->earlier_line != 0 ? found->earlier_id : json_object_get(current->json, "id");
    const uint8_t severity = finding_severity(found);
    state->by_rule[found->rule][severity]++;
    (*(severity == VL_ERROR ? &state->errors : &state->warnings))++;
    if (state->json) {
        print_as_json(state->io, found, line, id);
        return;
    }
    const phrase place = source_place(current->source, line, id);
    print_styled(state->io, STYLE_STRONG, "%s: ", place.text);
    finding_print(state->io, found);
}

static bool audit_record(const record *given, void *context, phrase *why)
{
    audit_state *state = context;
    state->current = given;
    return given->kind->audit(given, report, state, why);
}

static void summarize(const audit_state *state, const record_stream *stream)
{
    console *io = state->io;
    remark(io, "%s%" PRIu64 " record%s audited: %" PRIu64 " error%s, %" PRIu64 " warning%s",
           !state->json && state->errors + state->warnings > 0 ? "\n" : "", stream->used, plural(stream->used),
           state->errors, plural(state->errors), state->warnings, plural(state->warnings));
    if (stream->refused > 0) {
        remark(io, "; %" PRIu64 " more could not be used", stream->refused);
    }
    remark(io, "\n");
    bool mostly_wrong_size = false;
    for (uint8_t i = 0; i < vl_rule_count(); i++) {
        const vl_rule *rule = vl_rule_at(i);
        for (uint8_t severity = VL_ERROR; severity <= (uint8_t)VL_WARNING; severity++) {
            if (state->by_rule[i][severity] > 0) {
                remark(io, "%8" PRIu64 "  %-7s  %s\n", state->by_rule[i][severity], severity_name(severity),
                       rule->name);
            }
        }
        const uint64_t count = state->by_rule[i][VL_ERROR];
        mostly_wrong_size |= strcmp(rule->name, "dci.size") == 0 && count > 1 && count > stream->used / 2;
    }
    if (stream->without_csi > 0) {
        remark(io, "Not checked: %" PRIu64 " PMI confirmation%s without earlier CSI from the RNTI.\n",
               stream->without_csi, plural(stream->without_csi));
    }
    if (mostly_wrong_size) {
        remark(io, "Most payloads have the wrong size, so the cell may not be as described. Given one of them,\n"
                   "'verilte explain' lists the options under which it would fit.\n");
    }
}

static int run(const arguments *given, console *io)
{
    audit_state state = {.io = io, .json = given->json};
    record_stream stream = {.path = given->operands[0],
                            .defaults = &given->defaults,
                            .complete = given->complete,
                            .shows_confirmations = !given->json,
                            .refusals = given->json ? REFUSE_AS_JSON : REFUSE_AS_TEXT,
                            .handle = audit_record,
                            .context = &state};
    /* After a failed write the counts would pass for those of the whole file. */
    if (!stream_run(&stream, io) || !console_flush(io)) {
        return EXIT_UNUSABLE;
    }
    summarize(&state, &stream);
    if (stream.refused > 0) {
        return EXIT_UNUSABLE;
    }
    return state.errors > 0 ? EXIT_VIOLATION : EXIT_CLEAN;
}

const verb audit_verb = {
    .name = "audit",
    .operand = "[FILE]",
    .most_operands = 1,
    .options = TAKES_JSON | TAKES_KIND | TAKES_COMPLETE | TAKES_CFG,
    .summary = "Name every rule that a trace breaks",
    .details = "Reads JSON Lines, one JSON array, or a FALCON or LTESniffer log. A record may have wire, msg or\n"
               "both; they and any info must agree. Findings go to standard output, one a line. Records that\n"
               "cannot be used, and a count by rule, go to standard error. 'verilte rules' lists the rules.\n\n"
               "Records with cfg.rnti and at are also held against those before them. What a missed or a false\n"
               "message could explain is then a warning, unless --complete is given.\n\n"
               "Without FILE, or with -, standard input is read. Cell options supply what a record leaves out.\n"
               "Exit status: 0 no finding, or only warnings; 1 an error was found; 2 some input could not be used.\n",
    .examples = (const char *const[]){"verilte audit --n-rb-dl 50 --ports 2 examples/sniffer.tsv",
                                      "verilte audit --json examples/cell.jsonl", NULL},
    .run = run,
};
