#include "csi/findings.h"

#include "csi/info.h"
#include "csi/msg.h"
#include "record/agreement.h"

#include <string.h>

static void add_subject(phrase *text, const csi_cell *cell)
{
    const phrase name = csi_report_name(&cell->setup.codec.config);
    phrase_add(text, "%s", name.text);
    if (cell->setup.cfg.given[CFG_RNTI]) {
        phrase_add_item(text, "RNTI %u", cell->setup.cfg.value[CFG_RNTI]);
    }
    if (cell->serving_cell != 0) {
        phrase_add_item(text, "serving cell %u", cell->serving_cell);
    }
    phrase_add(text, ": ");
}

void csi_cell_findings(const csi_cell *cell, finding_handler *handle, void *context)
{
    vl_findings findings;
    vl_csi_audit(&cell->setup.codec, &cell->payload, &findings);
    for (uint8_t i = 0; i < findings.count; i++) {
        const vl_finding *item = &findings.items[i];
        phrase text = {0};
        add_subject(&text, cell);
        if (item->field != VL_NO_FIELD) {
            const phrase field = csi_field_path(&cell->setup.codec, item->field);
            phrase_add(&text, "%s is %u: ", field.text, cell->msg.field[item->field]);
        }
        phrase_add(&text, "%s", item->reason);
        handle(&(finding){.rule = item->rule, .clause = item->clause, .message = text.text}, context);
    }
}

void csi_size_finding(const csi_report *report, const phrase *cause, finding_handler *handle, void *context)
{
    uint8_t rule = 0;
    while (strcmp(vl_rule_at(rule)->name, "csi.size") != 0) {
        rule++;
    }
    phrase text = {0};
    if (report->count == 1) {
        add_subject(&text, &report->cells[0]);
    }
    phrase_add(&text, "%s", cause->text);
    handle(&(finding){.rule = rule, .clause = vl_rule_at(rule)->clause, .message = text.text}, context);
}

static bool msg_mismatch(const csi_report *report, const csi_report *stated, uint8_t i, uint32_t start, phrase *text)
{
    const vl_csi_codec *codec = &report->cells[i].setup.codec;
    for (uint8_t row = 0; row < codec->layout.count; row++) {
        const vl_field field = codec->layout.fields[row];
        const uint32_t said = stated->cells[i].msg.field[field.id];
        const uint32_t sent = report->cells[i].msg.field[field.id];
        if (said != sent) {
            const phrase path = csi_cell_path(report, "msg", i);
            const phrase name = csi_field_path(codec, field.id);
            phrase_add(text, "%s.%s", path.text, name.text);
            agreement_add_field(text, said, sent, start + field.offset, field.width);
            return true;
        }
    }
    return false;
}

static bool info_mismatch(const csi_report *report, const record *given, uint8_t i, phrase *text)
{
    json_t *info = csi_cell_part(report, record_part(given, "info"), i);
    const phrase path = csi_cell_path(report, "info", i);
    bool found = false;
    const char *key = NULL;
    json_t *stated = NULL;
    json_object_foreach (info, key, stated) {
        json_t *derived = NULL;
        if (!csi_info_value(&report->cells[i], key, &derived)) {
            agreement_note_unchecked(given, key, ": it is unknown");
        } else if (!found && !json_is_null(stated)) {
            found = agreement_broken(path.text, key, stated, derived, text);
        }
        json_decref(derived);
    }
    return found;
}

/* The info of joined reports is `cells` alone. */
static bool list_mismatch(const csi_report *report, const record *given, phrase *text)
{
    json_t *info = record_part(given, "info");
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (info, key, value) {
        if (strcmp(key, "cells") != 0) {
            agreement_note_unchecked(given, key, " beside cfg.cells: it belongs in info.cells");
        }
    }
    const json_t *cells = json_object_get(info, "cells");
    bool fits = json_array_size(cells) == report->count;
    for (uint8_t i = 0; i < report->count; i++) {
        fits = fits && csi_cell_part(report, info, i) != NULL;
    }
    if (cells == NULL || json_is_null(cells) || fits) {
        return false;
    }
    phrase_add(text, "info.cells is not a list of %u object%s like cfg.cells", report->count, plural(report->count));
    return true;
}

void csi_mismatch_finding(const csi_report *report, const csi_report *stated, const record *given,
                          finding_handler *handle, void *context)
{
    phrase text = {0};
    bool found = report->listed && list_mismatch(report, given, &text);
    uint32_t start = 0;
    for (uint8_t i = 0; !found && i < report->count; i++) {
        text = (phrase){0};
        add_subject(&text, &report->cells[i]);
        found =
            (stated != NULL && msg_mismatch(report, stated, i, start, &text)) || info_mismatch(report, given, i, &text);
        start += report->cells[i].payload.size;
    }
    if (found) {
        const char *clause = "36.212 5.2.2.6, 5.2.3.3";
        handle(&(finding){.rule = VL_RULE_RECORD_MISMATCH, .clause = clause, .message = text.text}, context);
    }
}
