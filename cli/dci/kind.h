/* Records of kind `dci`. */
#ifndef CLI_DCI_KIND_H
#define CLI_DCI_KIND_H

#include "dci/message.h"
#include "record/record.h"

extern const record_kind dci_kind;

/* The kind's `audit`, which leaves what it read in `message`. */
bool dci_audit_record(const record *given, dci_message *message, finding_handler *report, void *context, phrase *why);

#endif
