/* `explain --trace`: one DCI of a trace, with what the other records tell of it. */
#ifndef CLI_EXPLAIN_TRACED_H
#define CLI_EXPLAIN_TRACED_H

#include "verbs/verb.h"

/* The operand is a line number or an id. Returns the exit status. */
int explain_traced(const arguments *given, console *io);

#endif
