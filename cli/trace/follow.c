#include "trace/follow.h"

#include "dci/confirmation.h"
#include "dci/findings.h"
#include "dci/msg.h"
#include "trace/history.h"

#include <inttypes.h>

static phrase subject_of(const dci_message *message, uint8_t field)
{
    const vl_dci_codec *codec = &message->setup.codec;
    phrase text = dci_finding_subject(&codec->config);
    if (field != VL_NO_FIELD) {
        phrase_add(&text, "%s is %u: ", dci_field_key(codec, field), message->msg.field[field]);
    }
    return text;
}

void follow_dci(const record *given, dci_message *message, vl_outcome *outcome)
{
    cell_history *cell = history_of(given);
    outcome->count = 0;
    if (cell == NULL || vl_timeline_dci(&cell->timeline, history_sighting(given), &message->setup.codec, &message->msg,
                                        outcome) != VL_OK) {
        return;
    }
    history_keep(cell, given, outcome);
    message->info = outcome->info;
    message->confirmation = outcome->confirmation;
    message->confirmed_id = outcome->confirmation.found ? cell->ids[outcome->confirmation.place] : NULL;
}

void follow_report(const record *given, const dci_message *message, const vl_outcome *outcome, finding_handler *report,
                   void *context)
{
    if (given->history->shows_confirmations && message->confirmation.found) {
        const phrase place = source_place(given->source, given->line, json_object_get(given->json, "id"));
        const phrase subject = subject_of(message, VL_NO_FIELD);
        remark(given->source->io, "%s: note: %s", place.text, subject.text);
        confirmation_show(message, remark, given->source->io);
    }
    for (uint8_t i = 0; i < outcome->count; i++) {
        phrase text = subject_of(message, outcome->findings[i].finding.field);
        history_report(given, &outcome->findings[i], &text, report, context);
    }
}

static void report_overdue(const record *given, cell_history *cell, finding_handler *report, void *context)
{
    const uint16_t rnti = given->cfg.value[CFG_RNTI];
    vl_overdue overdue;
    while (vl_timeline_overdue(&cell->timeline, rnti, &overdue)) {
        const vl_finding *item = &overdue.finding.finding;
        phrase text = dci_finding_subject(&(vl_dci_config){.format = overdue.format, .rnti = rnti});
        phrase_add(&text, "%s (its CSI starts later; see line %" PRIu64 ")", item->reason, given->line);
        report(&(finding){.rule = item->rule,
                          .clause = item->clause,
                          .message = text.text,
                          .earlier_line = overdue.tag,
                          .earlier_id = cell->ids[overdue.place]},
               context);
    }
}

void follow_csi(const record *given, const csi_report *csi, finding_handler *report, void *context)
{
    cell_history *cell = history_of(given);
    if (cell == NULL) {
        return;
    }
    vl_sighting seen = history_sighting(given);
    for (uint8_t i = 0; i < csi->count; i++) {
        vl_outcome outcome;
        seen.cell = csi->cells[i].serving_cell;
        if (vl_timeline_csi(&cell->timeline, seen, &csi->cells[i].info, &outcome) != VL_OK) {
            return;
        }
        history_keep(cell, given, &outcome);
        for (uint8_t k = 0; k < outcome.count; k++) {
            phrase text = {0};
            phrase_add(&text, "CSI, RNTI %u: ", seen.rnti);
            history_report(given, &outcome.findings[k], &text, report, context);
        }
    }
    if (report != NULL) {
        report_overdue(given, cell, report, context);
    }
}
