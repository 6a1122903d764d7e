/* A broken rule, as `audit` and `explain` write it. */
#ifndef CLI_OUTPUT_FINDING_H
#define CLI_OUTPUT_FINDING_H

#include "output/console.h"
#include "output/phrase.h"

#include <verilte/audit.h>

typedef struct {
    uint8_t rule; /* for vl_rule_at */
    const char *clause;
    const char *message;
    bool proven;           /* an error, even if its rule is a warning */
    uint64_t earlier_line; /* unless 0, it is about that record, with this id, and not about the current one */
    json_t *earlier_id;
} finding;

typedef void finding_handler(const finding *found, void *context);

/* The findings of one record, with their own copies of the messages. */
typedef struct {
    size_t count;
    finding items[2 * VL_MAX_FINDINGS];
    phrase messages[2 * VL_MAX_FINDINGS];
} finding_list;

/* A finding_handler whose context is a finding_list. */
void finding_list_add(const finding *found, void *list);

uint8_t finding_severity(const finding *found);
const char *severity_name(uint8_t severity);
text_style severity_style(uint8_t severity);

/* Adds `rule`, `clause`, `severity` and `message` to an object, and returns it. */
json_t *finding_to_json(const finding *found, json_t *object);

/* The rest of a line. */
void finding_print(console *io, const finding *found);

/* The findings under an explanation. */
void finding_list_print(console *io, const finding_list *findings);
json_t *finding_list_to_json(const finding_list *findings);

#endif
