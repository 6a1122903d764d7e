/* The whole command, on streams of the caller's choice. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "output/console.h"

/* Returns the exit status. */
int command_run(int argc, char **argv, console *io);

#endif
