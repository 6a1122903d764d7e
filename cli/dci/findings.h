/* The library's findings, put into sentences. */
#ifndef CLI_DCI_FINDINGS_H
#define CLI_DCI_FINDINGS_H

#include "dci/setup.h"
#include "output/finding.h"

/* Calls `report` for each rule that the payload breaks. */
void dci_report_findings(const dci_setup *setup, const vl_payload *payload, finding_handler *report, void *context);

/* How the message of a finding starts: "format 2, RNTI 70: ". */
phrase dci_finding_subject(const vl_dci_config *config);

#endif
