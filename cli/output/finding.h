/* A broken rule, as `audit` and `explain` write it. */
#ifndef CLI_OUTPUT_FINDING_H
#define CLI_OUTPUT_FINDING_H

#include "output/console.h"

#include <verilte/audit.h>

typedef struct {
    uint8_t rule; /* for vl_rule_at */
    const char *clause;
    const char *message;
} finding;

typedef void finding_handler(const finding *found, void *context);

const char *severity_name(const vl_rule *rule);
text_style severity_style(const vl_rule *rule);

/* Adds `rule`, `clause`, `severity` and `message` to an object, and returns it. */
json_t *finding_to_json(const finding *found, json_t *object);

/* The rest of a line. */
void finding_print(console *io, const finding *found);

#endif
