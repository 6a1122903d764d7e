/* The rule `record.mismatch`. Each function is true if it finds a disagreement, and describes the first.
   [REQ-RECORD-AGREES] */
#ifndef CLI_DCI_MISMATCH_H
#define CLI_DCI_MISMATCH_H

#include "dci/message.h"
#include "dci/msg.h"
#include "record/record.h"

/* Between the fields of a record's `msg` and those of the payload. Padding is for `dci.padding` to judge. */
bool dci_msg_mismatch(const dci_message *message, const dci_packed *packed, phrase *text);

/* Between a record's `info` and the message's. Notes each key that cannot be checked. */
bool dci_info_mismatch(const dci_message *message, const record *given, phrase *text);

#endif
