/* What a csi record holds: the report of one cell, or those of several joined. */
#ifndef CLI_CSI_REPORT_H
#define CLI_CSI_REPORT_H

#include "csi/setup.h"
#include "record/record.h"

typedef struct {
    csi_setup setup;
    uint8_t serving_cell;
    vl_payload payload;
    vl_msg msg;
    vl_csi_info info;
} csi_cell;

typedef struct {
    bool listed; /* cfg, msg and info each have a list `cells` */
    uint8_t count;
    csi_cell cells[VL_CSI_MAX_CELLS];
    vl_csi_joined wire;
} csi_report;

/* Fills `msg` and `info` from `setup` and a `payload` of the right size. */
void csi_cell_read(csi_cell *cell);

/* Fills each cell's `setup` and `serving_cell` from the record's cfg. */
bool csi_report_open(csi_report *report, const record *given, phrase *why);

/* Fills the rest from a record's msg. */
bool csi_report_pack(csi_report *report, json_t *msg, phrase *why);

/* Fills the rest from `wire`. Refuses a wrong size. */
bool csi_report_unpack(csi_report *report, phrase *why);

/* The object that a record's `msg` or `info` has for one cell, or NULL. */
json_t *csi_cell_part(const csi_report *report, json_t *part, uint8_t cell);

/* What errors call that object: "msg" or "msg.cells[1]". */
phrase csi_cell_path(const csi_report *report, const char *part, uint8_t cell);

#endif
