/* One reading of a payload, written out. */
#ifndef CLI_EXPLAIN_EXPLANATION_H
#define CLI_EXPLAIN_EXPLANATION_H

#include "dci/message.h"
#include "output/finding.h"

void explanation_print(const dci_message *message, console *io);

/* A record, with the table in `fields` and the broken rules in `findings`. */
json_t *explanation_to_json(const dci_message *message);

/* The same two, with the findings that a trace gives in place of the message's own. */
void explanation_print_with(const dci_message *message, const finding_list *findings, console *io);
json_t *explanation_to_json_with(const dci_message *message, const finding_list *findings);

#endif
