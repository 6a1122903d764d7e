/* The rules that a csi record breaks, put into sentences. */
#ifndef CLI_CSI_FINDINGS_H
#define CLI_CSI_FINDINGS_H

#include "csi/report.h"

/* Calls `handle` for each rule that a cell's report breaks. */
void csi_cell_findings(const csi_cell *cell, finding_handler *handle, void *context);

/* `csi.size`, for a report that could not be unpacked. */
void csi_size_finding(const csi_report *report, const phrase *cause, finding_handler *handle, void *context);

/* `record.mismatch`, if the record's info or `stated`, which its msg gave, disagrees with the report. `stated` may be
   NULL. [REQ-RECORD-AGREES] */
void csi_mismatch_finding(const csi_report *report, const csi_report *stated, const record *given,
                          finding_handler *handle, void *context);

#endif
