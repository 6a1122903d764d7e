#include "csi/report.h"

#include "csi/kind.h"
#include "csi/msg.h"

void csi_cell_read(csi_cell *cell)
{
    /* Neither can fail: the size is right, and what was unpacked fits its fields. */
    (void)vl_unpack(&cell->setup.codec.layout, &cell->payload, &cell->msg);
    (void)vl_csi_interpret(&cell->setup.codec, &cell->msg, &cell->info);
}

json_t *csi_cell_part(const csi_report *report, json_t *part, uint8_t cell)
{
    json_t *object = report->listed ? json_array_get(json_object_get(part, "cells"), cell) : part;
    return json_is_object(object) ? object : NULL;
}

phrase csi_cell_path(const csi_report *report, const char *part, uint8_t cell)
{
    phrase path = {0};
    phrase_add(&path, "%s", part);
    if (report->listed) {
        phrase_add(&path, ".cells[%u]", cell);
    }
    return path;
}

/* TS 36.212 5.2.2.6 joins the aperiodic reports of several cells, and apart from them their RIs. */
static bool follows(const csi_cell *before, const csi_cell *cell, phrase *why)
{
    const uint8_t type = cell->setup.codec.config.type;
    const cfg_values *cfg = &cell->setup.cfg;
    if (type != before->setup.codec.config.type || (type != VL_CSI_APERIODIC && type != VL_CSI_TYPE_3) ||
        (cfg->given[CFG_CHANNEL] && cfg->value[CFG_CHANNEL] == CHANNEL_PUCCH)) {
        return REFUSE(why, "cells are joined on pusch only, and are all aperiodic reports or all RIs (report_type 3)");
    }
    if (cell->serving_cell > cfg_key_at(CFG_SERVING_CELL)->most) {
        return REFUSE(why, "no cell can follow serving_cell %u", before->serving_cell);
    }
    return cell->serving_cell > before->serving_cell ||
           REFUSE(why, "serving_cell %u comes after %u; cells are joined in rising order", cell->serving_cell,
                  before->serving_cell);
}

static bool open_listed_cell(csi_report *report, uint8_t i, const record *given, phrase *why)
{
    json_t *own = csi_cell_part(report, record_part(given, "cfg"), i);
    if (own == NULL) {
        return REFUSE(why, "it must be an object");
    }
    if (json_object_get(own, cfg_key_at(CFG_RNTI)->name) != NULL) {
        return REFUSE(why, "rnti is the same for all cells, so it belongs beside cells");
    }
    csi_cell *cell = &report->cells[i];
    cfg_values cfg = given->cfg;
    if (i > 0) {
        cfg.value[CFG_SERVING_CELL] = (uint16_t)(report->cells[i - 1].serving_cell + 1);
    }
    if (!cfg_suits_kind(own, csi_kind.name, why) || !cfg_read_json(&cfg, own, why) ||
        !csi_setup_from(&cell->setup, &cfg, why)) {
        return false;
    }
    cell->serving_cell = (uint8_t)cfg.value[CFG_SERVING_CELL];
    return i == 0 || follows(&report->cells[i - 1], cell, why);
}

bool csi_report_open(csi_report *report, const record *given, phrase *why)
{
    const json_t *cells = json_object_get(record_part(given, "cfg"), "cells");
    report->listed = cells != NULL;
    if (!report->listed) {
        report->count = 1;
        report->cells[0].serving_cell = (uint8_t)given->cfg.value[CFG_SERVING_CELL];
        return csi_setup_from(&report->cells[0].setup, &given->cfg, why);
    }
    if (json_array_size(cells) < 1 || json_array_size(cells) > VL_CSI_MAX_CELLS) {
        const phrase text = phrase_of_json(cells);
        return REFUSE(why, "cfg.cells is %s; it must be a list of 1 to %d objects", text.text, VL_CSI_MAX_CELLS);
    }
    report->count = (uint8_t)json_array_size(cells);
    for (uint8_t i = 0; i < report->count; i++) {
        phrase cause = {0};
        if (!open_listed_cell(report, i, given, &cause)) {
            return REFUSE(why, "cfg.cells[%u]: %s", i, cause.text);
        }
    }
    return true;
}

bool csi_report_pack(csi_report *report, json_t *msg, phrase *why)
{
    if (report->listed &&
        (json_object_size(msg) != 1 || json_array_size(json_object_get(msg, "cells")) != report->count)) {
        return REFUSE(why, "msg must hold only cells, a list of %u object%s like cfg.cells", report->count,
                      plural(report->count));
    }
    vl_payload payloads[VL_CSI_MAX_CELLS];
    for (uint8_t i = 0; i < report->count; i++) {
        csi_cell *cell = &report->cells[i];
        json_t *object = csi_cell_part(report, msg, i);
        const phrase path = csi_cell_path(report, "msg", i);
        if (object == NULL) {
            return REFUSE(why, "%s must be an object", path.text);
        }
        if (!csi_msg_from_json(&cell->setup.codec, object, path.text, &cell->msg, why)) {
            return false;
        }
        (void)vl_pack(&cell->setup.codec.layout, &cell->msg, &cell->payload); /* each value was seen to fit */
        csi_cell_read(cell);
        payloads[i] = cell->payload;
    }
    return vl_csi_join(payloads, report->count, &report->wire) == VL_OK;
}

static void add_size_cause(const csi_report *report, phrase *why)
{
    phrase sizes = {0};
    for (uint8_t i = 0; i < report->count; i++) {
        phrase_add(&sizes, "%s%u", i > 0 ? " + " : "", report->cells[i].setup.codec.layout.size);
    }
    phrase_add(why, "the payload has %u bit%s, but ", report->wire.size, plural(report->wire.size));
    if (report->count > 1) {
        phrase_add(why, "the cells' reports have %s", sizes.text);
        return;
    }
    const phrase setup = csi_setup_text(&report->cells[0].setup);
    phrase_add(why, "the report has %s at %s", sizes.text, setup.text);
}

bool csi_report_unpack(csi_report *report, phrase *why)
{
    vl_payload payloads[VL_CSI_MAX_CELLS];
    for (uint8_t i = 0; i < report->count; i++) {
        payloads[i].size = report->cells[i].setup.codec.layout.size;
    }
    if (vl_csi_split(&report->wire, payloads, report->count) != VL_OK) {
        add_size_cause(report, why);
        return false;
    }
    for (uint8_t i = 0; i < report->count; i++) {
        report->cells[i].payload = payloads[i];
        csi_cell_read(&report->cells[i]);
    }
    return true;
}
