/* Puts a record that has been read into the history. `report` is NULL for a verb that does not judge. */
#ifndef CLI_TRACE_FOLLOW_H
#define CLI_TRACE_FOLLOW_H

#include "csi/report.h"
#include "dci/message.h"

/* Adds to the message what the records before it tell. */
void follow_dci(const record *given, dci_message *message, vl_outcome *outcome);

/* Hands over the findings of follow_dci. */
void follow_report(const record *given, const dci_message *message, const vl_outcome *outcome, finding_handler *report,
                   void *context);

/* Findings may be about earlier records, which confirmed a PMI before this RNTI had sent any CSI. */
void follow_csi(const record *given, const csi_report *csi, finding_handler *report, void *context);

/* A record that could not be read, and may not even have been opened in full, can still be an aperiodic report. */
void follow_unread(const record *given);

#endif
