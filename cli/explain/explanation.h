/* One reading of a payload, written out. */
#ifndef CLI_EXPLAIN_EXPLANATION_H
#define CLI_EXPLAIN_EXPLANATION_H

#include "dci/message.h"
#include "output/console.h"

void explanation_print(const dci_message *message, console *io);

/* A record, with the table in `fields` and the broken rules in `findings`. */
json_t *explanation_to_json(const dci_message *message);

#endif
