/* What to tell someone whose payload fits no format. */
#ifndef CLI_EXPLAIN_NEAR_MISSES_H
#define CLI_EXPLAIN_NEAR_MISSES_H

#include "explain/typed_payload.h"

/* Writes the cause to standard error, and each single change of the options that would make the payload fit. */
void near_misses_report(const cfg_values *cfg, const typed_payload *typed, console *io);

#endif
