#include "explain/traced.h"

#include "dci/kind.h"
#include "explain/explanation.h"
#include "record/number.h"
#include "record/stream.h"

#include <string.h>

typedef struct {
    const char *wanted;
    uint32_t wanted_line; /* 0 if `wanted` is an id */
    uint64_t line;        /* 0 until the record has been seen */
    bool read, current;
    dci_message message;
    finding_list findings;
} search;

static void keep_finding(const finding *found, void *context)
{
    search *state = context;
    if (found->earlier_line != 0 ? found->earlier_line == state->line : state->current) {
        finding_list_add(found, &state->findings);
    }
}

static bool is_wanted(const search *state, const record *given)
{
    const char *id = json_string_value(json_object_get(given->json, "id"));
    return state->wanted_line != 0 ? given->line == state->wanted_line : id != NULL && strcmp(id, state->wanted) == 0;
}

/* The records after the wanted one are read too, since they can show a confirmation to be unfounded. */
static bool take_record(const record *given, void *context, phrase *why)
{
    search *state = context;
    state->current = state->line == 0 && is_wanted(state, given);
    if (!state->current) {
        return given->kind->audit(given, keep_finding, state, why);
    }
    state->line = given->line;
    if (given->kind != &dci_kind) {
        return REFUSE(why, "--trace explains records of kind dci only");
    }
    state->read = dci_audit_record(given, &state->message, keep_finding, state, why) && state->message.read;
    if (state->read) {
        json_incref(state->message.confirmed_id);
    } else if (why->length == 0) {
        (void)dci_message_read(&state->message, why);
    }
    return state->read;
}

int explain_traced(const arguments *given, console *io)
{
    if (given->operand_count != 1) {
        remark(io, "verilte: with --trace, give one record's line number or id\n");
        return EXIT_UNUSABLE;
    }
    search state = {.wanted = given->operands[0]};
    if (!number_from_text(state.wanted, &state.wanted_line)) {
        state.wanted_line = 0;
    }
    record_stream stream = {.path = given->trace,
                            .defaults = &given->defaults,
                            .complete = given->complete,
                            .refusals = REFUSE_AS_TEXT,
                            .handle = take_record,
                            .context = &state};
    if (stream_run(&stream, io) && state.line == 0) {
        const phrase quoted = phrase_quoting(state.wanted, strlen(state.wanted));
        remark(io, "verilte: the trace has no usable record with the %s %s\n",
               state.wanted_line != 0 ? "line number" : "id", quoted.text);
    }
    if (!state.read) {
        return EXIT_UNUSABLE;
    }
    if (given->json) {
        print_json(io, explanation_to_json_with(&state.message, &state.findings));
    } else {
        explanation_print_with(&state.message, &state.findings, io);
    }
    json_decref(state.message.confirmed_id);
    return stream.refused == 0 ? EXIT_CLEAN : EXIT_UNUSABLE;
}
