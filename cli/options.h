/* The command line after the verb. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "verbs/verb.h"

/* The options that are not keys of `cfg`. */
typedef struct {
    const char *name;
    const char *argument; /* or NULL */
    const char *help;
    uint32_t group; /* TAKES_JSON and so on; 0 for every verb */
} general_option;

/* NULL beyond the last. */
const general_option *general_option_at(size_t index);

bool verb_takes(const verb *chosen, uint32_t group);

/* `argv[0]` is the verb's name. The operands point into `argv`. */
bool options_read(const verb *chosen, int argc, char **argv, arguments *given, phrase *why);

#endif
