/* The table of kinds. */
#ifndef CLI_RECORD_KINDS_H
#define CLI_RECORD_KINDS_H

#include "record/record.h"

/* NULL, with the cause, for an unknown name. */
const record_kind *kind_named(const char *name, size_t length, phrase *why);

const record_kind *kind_of_sniffer_rows(void);

#endif
