/* What --help prints for a verb. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "verbs/verb.h"

void help_print(const verb *chosen, console *io);

#endif
