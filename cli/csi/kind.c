#include "csi/kind.h"

#include "csi/findings.h"
#include "csi/info.h"
#include "csi/msg.h"
#include "record/wire.h"
#include "trace/follow.h"

static json_t *msg_of(const csi_cell *cell)
{
    return csi_msg_to_json(&cell->setup.codec, &cell->msg);
}

static json_t *by_cell(const csi_report *report, json_t *(*part)(const csi_cell *cell))
{
    if (!report->listed) {
        return part(&report->cells[0]);
    }
    json_t *cells = json_array();
    for (uint8_t i = 0; i < report->count; i++) {
        json_array_append_new(cells, part(&report->cells[i]));
    }
    return json_pack("{so}", "cells", cells);
}

/* Ends `encode` and `decode`. */
static void finish(const csi_report *report, const record *given, json_t *computed)
{
    follow_csi(given, report, NULL, NULL);
    json_t *cfg = cfg_to_json(&given->cfg);
    if (report->listed) {
        json_object_set(cfg, "cells", json_object_get(record_part(given, "cfg"), "cells"));
    }
    json_object_set_new(computed, "cfg", cfg);
    json_object_set_new(computed, "msg", by_cell(report, msg_of));
    json_object_set_new(computed, "wire", joined_wire_to_json(&report->wire));
    json_object_set_new(computed, "info", by_cell(report, csi_info_to_json));
}

static bool encode(const record *given, json_t *computed, phrase *why)
{
    csi_report report;
    if (!record_can_encode(given, why) || !csi_report_open(&report, given, why) ||
        !csi_report_pack(&report, record_part(given, "msg"), why)) {
        return false;
    }
    finish(&report, given, computed);
    return true;
}

static bool decode(const record *given, json_t *computed, phrase *why)
{
    csi_report report;
    if (!record_can_decode(given, why) || !csi_report_open(&report, given, why) ||
        !joined_wire_from_json(record_part(given, "wire"), &report.wire, why) || !csi_report_unpack(&report, why)) {
        return false;
    }
    finish(&report, given, computed);
    return true;
}

static bool audit(const record *given, finding_handler *handle, void *context, phrase *why)
{
    json_t *msg = record_part(given, "msg");
    json_t *wire = record_part(given, "wire");
    csi_report report;
    if (!record_can_audit(given, why) || !csi_report_open(&report, given, why) ||
        (msg != NULL && !csi_report_pack(&report, msg, why))) {
        return false;
    }
    const csi_report stated = report;
    if (wire != NULL && !joined_wire_from_json(wire, &report.wire, why)) {
        return false;
    }
    phrase cause = {0};
    if (!csi_report_unpack(&report, &cause)) {
        csi_size_finding(&report, &cause, handle, context);
        follow_unread(given);
        return true;
    }
    csi_mismatch_finding(&report, msg != NULL ? &stated : NULL, given, handle, context);
    for (uint8_t i = 0; i < report.count; i++) {
        csi_cell_findings(&report.cells[i], handle, context);
    }
    follow_csi(given, &report, handle, context);
    return true;
}

const record_kind csi_kind = {.name = "csi", .has_cells = true, .encode = encode, .decode = decode, .audit = audit};
