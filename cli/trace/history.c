#include "trace/history.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void release_cell(cell_history *cell)
{
    for (size_t place = 0; cell != NULL && place < VL_TIMELINE_PLACES; place++) {
        json_decref(cell->ids[place]);
    }
    free(cell);
}

void history_release(trace_history *history)
{
    for (size_t i = 0; i < HISTORY_CELLS; i++) {
        release_cell(history->cells[i]);
        history->cells[i] = NULL;
    }
    free(history->missing);
    history->missing = NULL;
}

static cell_history *known_cell(const trace_history *history, uint16_t cell_id)
{
    cell_history *found = NULL;
    for (size_t i = 0; i < HISTORY_CELLS && history->cells[i] != NULL; i++) {
        cell_history *cell = history->cells[i];
        const bool fits = cell_id == CELL_IDS || cell->cell_id == CELL_IDS || cell->cell_id == cell_id;
        if (fits && (found == NULL || cell->last_line > found->last_line)) {
            found = cell;
        }
    }
    return found;
}

/* Takes a free place, or that of the cell which has been silent longest. */
static cell_history *new_cell(trace_history *history)
{
    cell_history *cell = calloc(1, sizeof *cell);
    if (cell == NULL) {
        return NULL;
    }
    cell_history **place = &history->cells[0];
    for (size_t i = 1; i < HISTORY_CELLS && *place != NULL; i++) {
        if (history->cells[i] == NULL || history->cells[i]->last_line < (*place)->last_line) {
            place = &history->cells[i];
        }
    }
    if (*place != NULL) {
        history->dropped[(*place)->cell_id] = true;
        release_cell(*place);
    }
    vl_timeline_init(&cell->timeline, history->complete);
    cell->cell_id = CELL_IDS;
    cell->first = history->cells[0] == NULL;
    *place = cell;
    return cell;
}

static cell_history *not_followed(const record *given, const char *cause)
{
    phrase note = {0};
    phrase_add(&note, "the rules over time are not applied to a record %s", cause);
    source_note(given->source, given->line, note.text);
    return NULL;
}

cell_history *history_of(const record *given, const cfg_values *cfg)
{
    trace_history *history = given->history;
    if (!given->timed) {
        const bool expected = history->complete || cfg->given[CFG_CODEBOOK_SUBSET_RESTRICTION];
        return expected ? not_followed(given, "that lacks cfg.rnti, at.sfn or at.subframe") : NULL;
    }
    const uint16_t cell_id = cfg->given[CFG_CELL_ID] ? cfg->value[CFG_CELL_ID] : (uint16_t)CELL_IDS;
    if (cell_id < CELL_IDS && history->dropped[cell_id]) {
        return not_followed(given, "of a cell that comes back after 16 others");
    }
    cell_history *cell = known_cell(history, cell_id);
    cell = cell != NULL ? cell : new_cell(history);
    if (cell == NULL) {
        return not_followed(given, "for whose cell there is no memory");
    }
    cell->last_line = given->line;
    if (cell_id < CELL_IDS) {
        cell->cell_id = cell_id;
    }
    return cell;
}

static missing_reports *missing_of(const record *given, uint16_t rnti)
{
    trace_history *history = given->history;
    if (history->missing == NULL) {
        history->missing = calloc(UINT16_MAX + 1, sizeof *history->missing);
    }
    if (history->missing == NULL) {
        source_note(given->source, given->line, "memory ran out, so findings on PMI confirmations may be false");
        return NULL;
    }
    return &history->missing[rnti];
}

void history_lose_report(const record *given, uint16_t rnti)
{
    missing_reports *missing = missing_of(given, rnti);
    if (missing != NULL) {
        missing->lost = given->line;
    }
}

static cell_history *place_report(const record *given, const cfg_values *cfg)
{
    if (!given->timed && cfg->given[CFG_RNTI]) {
        return not_followed(given, "of kind csi that lacks at.sfn or at.subframe");
    }
    if (given->timed && !cfg->given[CFG_CELL_ID] && given->history->cells[1] != NULL) {
        return not_followed(given, "of kind csi that lacks cfg.cell_id in a trace of several cells");
    }
    return history_of(given, cfg);
}

cell_history *history_of_report(const record *given, const cfg_values *cfg, bool aperiodic)
{
    cell_history *cell = place_report(given, cfg);
    if (!aperiodic || !cfg->given[CFG_RNTI]) {
        return cell;
    }
    if (cell == NULL) {
        history_lose_report(given, cfg->value[CFG_RNTI]);
    } else if (!cfg->given[CFG_CELL_ID]) {
        missing_reports *missing = missing_of(given, cfg->value[CFG_RNTI]);
        if (missing != NULL) {
            missing->unnamed = given->line;
        }
    }
    return cell;
}

static uint64_t last_missing(const trace_history *history, const cell_history *cell, uint16_t rnti)
{
    if (history->missing == NULL) {
        return 0;
    }
    const missing_reports *missing = &history->missing[rnti];
    return cell->first || missing->lost > missing->unnamed ? missing->lost : missing->unnamed;
}

vl_sighting history_sighting(const record *given, const cell_history *cell)
{
    const cfg_values *cfg = &given->cfg;
    return (vl_sighting){.tag = given->line,
                         .sfn = given->sfn,
                         .subframe = given->subframe,
                         .rnti = cfg->value[CFG_RNTI],
                         .cell = (uint8_t)cfg->value[CFG_SERVING_CELL],
                         .restricted = cfg->given[CFG_CODEBOOK_SUBSET_RESTRICTION],
                         .codebook_subset = cfg->bitmap,
                         .lost_report = last_missing(given->history, cell, cfg->value[CFG_RNTI])};
}

void history_keep(cell_history *cell, const record *given, const vl_outcome *outcome)
{
    if (outcome->place != VL_NO_PLACE) {
        json_decref(cell->ids[outcome->place]);
        cell->ids[outcome->place] = json_incref(json_object_get(given->json, "id"));
    }
}

void history_report(const record *given, const vl_timed_finding *item, phrase *text, finding_handler *report,
                    void *context)
{
    if (report == NULL) {
        if (strcmp(vl_rule_at(item->finding.rule)->name, "record.time_backwards") == 0) {
            source_note(given->source, given->line, item->finding.reason);
        }
        return;
    }
    phrase_add(text, "%s", item->finding.reason);
    if (item->other != 0) {
        phrase_add(text, " (see line %" PRIu64 ")", item->other);
    }
    report(&(finding){.rule = item->finding.rule,
                      .clause = item->finding.clause,
                      .message = text->text,
                      .proven = item->severity == VL_ERROR},
           context);
}
