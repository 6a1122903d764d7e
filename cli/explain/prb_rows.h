/* An allocation, drawn. */
#ifndef CLI_EXPLAIN_PRB_ROWS_H
#define CLI_EXPLAIN_PRB_ROWS_H

#include "dci/message.h"
#include "output/console.h"

/* One character for each resource block of the band, under a scale. Nothing for a message without an allocation. */
void prb_rows_print(const dci_message *message, console *io);

#endif
