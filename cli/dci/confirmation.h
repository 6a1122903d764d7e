/* The report that a message confirms, and the precoders that it gives. */
#ifndef CLI_DCI_CONFIRMATION_H
#define CLI_DCI_CONFIRMATION_H

#include "dci/message.h"
#include "output/console.h"

/* Sets `confirmed_report`, `confirmed_report_age` and `precoders` in an `info`, as far as they are known. */
void confirmation_to_json(const dci_message *message, json_t *info);

/* Like dci_info_value, for those keys. */
bool confirmation_value(const dci_message *message, const char *key, json_t **value);

/* A sentence on the report and a line for each precoder, if there is a report. `write` is print or remark. */
void confirmation_show(const dci_message *message, void (*write)(console *io, const char *format, ...), console *io);

#endif
