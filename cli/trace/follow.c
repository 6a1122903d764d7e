#include "trace/follow.h"

#include "csi/kind.h"
#include "dci/confirmation.h"
#include "dci/findings.h"
#include "dci/msg.h"
#include "record/number.h"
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
    cell_history *cell = history_of(given, &given->cfg);
    outcome->count = 0;
    if (cell == NULL || vl_timeline_dci(&cell->timeline, history_sighting(given, cell), &message->setup.codec,
                                        &message->msg, outcome) != VL_OK) {
        return;
    }
    history_keep(cell, given, outcome);
    if (outcome->place != VL_NO_PLACE) {
        given->history->without_csi++;
    }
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
        given->history->without_csi--;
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

static void enter_report(const record *given, const csi_cell *part, cell_history *cell, finding_handler *report,
                         void *context)
{
    vl_sighting seen = history_sighting(given, cell);
    seen.cell = part->serving_cell;
    vl_outcome outcome;
    if (vl_timeline_csi(&cell->timeline, seen, &part->info, &outcome) != VL_OK) {
        return;
    }
    history_keep(cell, given, &outcome);
    for (uint8_t i = 0; i < outcome.count; i++) {
        phrase text = {0};
        phrase_add(&text, "CSI, RNTI %u: ", seen.rnti);
        history_report(given, &outcome.findings[i], &text, report, context);
    }
}

/* A listed cell with a `cell_id` of its own may be scheduled from there, or from the cell that carries the report. */
void follow_csi(const record *given, const csi_report *csi, finding_handler *report, void *context)
{
    cell_history *entered[2 * VL_CSI_MAX_CELLS];
    size_t count = 0;
    for (uint8_t i = 0; i < csi->count; i++) {
        const csi_cell *part = &csi->cells[i];
        const bool aperiodic = part->info.type == VL_CSI_APERIODIC;
        cell_history *carrier = given->cfg.given[CFG_CELL_ID] ? history_of_report(given, &given->cfg, aperiodic) : NULL;
        cell_history *own = history_of_report(given, &part->setup.cfg, aperiodic);
        if (carrier != NULL) {
            enter_report(given, part, carrier, report, context);
            entered[count++] = carrier;
        }
        if (own != NULL && own != carrier) {
            enter_report(given, part, own, report, context);
            entered[count++] = own;
        }
    }
    for (size_t i = 0; report != NULL && i < count; i++) {
        report_overdue(given, entered[i], report, context);
    }
}

void follow_unread(const record *given)
{
    const json_t *cfg = record_part(given, "cfg");
    const json_t *stated = json_object_get(cfg, cfg_key_at(CFG_RNTI)->name);
    const bool periodic =
        given->cfg.given[CFG_REPORT_TYPE] || json_is_string(json_object_get(cfg, cfg_key_at(CFG_REPORT_TYPE)->name));
    uint32_t rnti = given->cfg.value[CFG_RNTI];
    if (given->kind == &csi_kind && !periodic && (number_from_json(stated, &rnti) || given->cfg.given[CFG_RNTI]) &&
        rnti <= UINT16_MAX) {
        history_lose_report(given, (uint16_t)rnti);
    }
}
