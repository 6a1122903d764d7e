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

cell_history *history_of(const record *given)
{
    trace_history *history = given->history;
    if (!given->timed) {
        const bool expected = history->complete || given->cfg.given[CFG_CODEBOOK_SUBSET_RESTRICTION];
        return expected ? not_followed(given, "that lacks cfg.rnti, at.sfn or at.subframe") : NULL;
    }
    const uint16_t cell_id = given->cfg.given[CFG_CELL_ID] ? given->cfg.value[CFG_CELL_ID] : (uint16_t)CELL_IDS;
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

vl_sighting history_sighting(const record *given)
{
    const cfg_values *cfg = &given->cfg;
    return (vl_sighting){.tag = given->line,
                         .sfn = given->sfn,
                         .subframe = given->subframe,
                         .rnti = cfg->value[CFG_RNTI],
                         .cell = (uint8_t)cfg->value[CFG_SERVING_CELL],
                         .restricted = cfg->given[CFG_CODEBOOK_SUBSET_RESTRICTION],
                         .codebook_subset = cfg->bitmap};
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
