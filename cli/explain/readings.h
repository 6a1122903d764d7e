/* The formats that a payload can be. */
#ifndef CLI_EXPLAIN_READINGS_H
#define CLI_EXPLAIN_READINGS_H

#include "dci/message.h"
#include "explain/typed_payload.h"

/* Each format with 2 or 4 ports at either end. */
enum { MAX_READINGS = VL_DCI_FORMAT_COUNT * 2 * 2 };

typedef struct {
    size_t count;
    dci_message items[MAX_READINGS];
} readings;

/* Sets only `setup`: for the format given or for each, and for each number of ports that the format may need and that
   is not given. False, with the cause, if there is none. */
bool readings_possible(const cfg_values *cfg, readings *possible, phrase *why);

/* Those of them that the payload fits, the ones that break no rule first. */
void readings_of(const cfg_values *cfg, const typed_payload *typed, readings *found);

/* "1A", "2 (4 ports)" and so on: what sets a reading apart from the options given. */
phrase reading_name(const dci_message *reading, const cfg_values *cfg);

/* Those names, as a list. */
phrase readings_names(const readings *found, const cfg_values *cfg);

#endif
