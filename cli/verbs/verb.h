/* What a verb is given, and what it declares. */
#ifndef CLI_VERBS_VERB_H
#define CLI_VERBS_VERB_H

#include "record/record.h"

/* Exit statuses. Of two that apply, the greater is given. */
enum { EXIT_CLEAN, EXIT_VIOLATION, EXIT_UNUSABLE };

/* Groups of options. */
enum {
    TAKES_JSON = 1 << 0,
    TAKES_KIND = 1 << 1,
    TAKES_SIZE = 1 << 2,
    TAKES_CFG = 1 << 3,
    TAKES_COMPLETE = 1 << 4,
    TAKES_TRACE = 1 << 5
};

/* A payload written bit by bit is the longest list. */
enum { MAX_OPERANDS = VL_MAX_BITS };

typedef struct {
    bool help, json, complete;
    const char *trace; /* or NULL */
    uint32_t size;     /* 0 if not given */
    record_defaults defaults;
    size_t operand_count;
    const char *operands[MAX_OPERANDS];
} arguments;

typedef struct {
    const char *name;
    const char *operand; /* as in the usage line */
    size_t most_operands;
    uint32_t options; /* TAKES_JSON and so on */
    const char *summary, *details;
    const char *const *examples; /* shell commands, then NULL */
    int (*run)(const arguments *given, console *io);
} verb;

extern const verb encode_verb, decode_verb, audit_verb, explain_verb, layout_verb, rules_verb;

#endif
