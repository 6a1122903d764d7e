/* What a verb remembers of the records before: one of the library's timelines for each cell. */
#ifndef CLI_TRACE_HISTORY_H
#define CLI_TRACE_HISTORY_H

#include "record/record.h"

#include <verilte/timeline.h>

enum { HISTORY_CELLS = 16, CELL_IDS = 504 };

typedef struct {
    vl_timeline timeline;
    json_t *ids[VL_TIMELINE_PLACES]; /* of the records that the timeline gave a place */
    uint64_t last_line;
    bool first;       /* the trace began with this cell */
    uint16_t cell_id; /* CELL_IDS until a record tells */
} cell_history;

/* The lines of an RNTI's last aperiodic reports that some cell lacks, or 0. */
typedef struct {
    uint64_t lost;    /* no cell has it */
    uint64_t unnamed; /* it has no cfg.cell_id, and went to the only cell there was */
} missing_reports;

/* Starts as all zero but for the switches. */
struct trace_history {
    bool complete, shows_confirmations;
    cell_history *cells[HISTORY_CELLS];
    bool dropped[CELL_IDS];
    missing_reports *missing; /* by RNTI; NULL until there is one */
    uint64_t without_csi;     /* confirmations that are not judged, as their RNTI had sent no CSI */
};

void history_release(trace_history *history);

/* The cell that a record belongs to; without cfg.cell_id, that of the record before. NULL if it is not followed. */
cell_history *history_of(const record *given, const cfg_values *cfg);

/* The same for a report, which is not followed without cfg.cell_id once there are several cells. */
cell_history *history_of_report(const record *given, const cfg_values *cfg, bool aperiodic);

/* The RNTI sent an aperiodic report that no cell is given. Its confirmations are unchecked until it sends the next. */
void history_lose_report(const record *given, uint16_t rnti);

vl_sighting history_sighting(const record *given, const cell_history *cell);

/* Keeps the record's id, if the outcome gave it a place. */
void history_keep(cell_history *cell, const record *given, const vl_outcome *outcome);

/* Ends the sentence of a finding with the line that it is held against, and hands it over. A verb that does not judge
   passes no handler; a time that runs backwards is then a note. */
void history_report(const record *given, const vl_timed_finding *item, phrase *text, finding_handler *report,
                    void *context);

#endif
