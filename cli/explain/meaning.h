/* What a field's value means, in words. */
#ifndef CLI_EXPLAIN_MEANING_H
#define CLI_EXPLAIN_MEANING_H

#include "dci/message.h"

/* The field's title, where the value is a plain number. */
phrase meaning_of_field(const dci_message *message, uint8_t id);

/* "downlink assignment", "PDCCH order" and so on. */
const char *meaning_of_purpose(uint8_t purpose);

#endif
