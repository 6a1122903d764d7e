/* What every kind of record has in common. */
#ifndef CLI_RECORD_RECORD_H
#define CLI_RECORD_RECORD_H

#include "input/input.h"
#include "output/finding.h"
#include "record/cfg.h"
#include "record/source.h"

typedef struct record_kind record_kind;
typedef struct trace_history trace_history;

/* What the command line supplies where a record leaves it out. */
typedef struct {
    const record_kind *kind; /* or NULL */
    cfg_values cfg;
} record_defaults;

/* Either `json` or `row` is NULL. */
typedef struct {
    record_source *source;
    uint64_t line;
    json_t *json;
    const sniffer_row *row;
    const record_kind *kind;
    cfg_values cfg; /* the record's own, then what `at` says, then the defaults */
    trace_history *history;
    bool timed; /* it has an RNTI, `sfn` and `subframe` */
    uint32_t sfn;
    uint8_t subframe;
} record;

/* Sets members of `computed`, to take the place of the record's own. */
typedef bool record_step(const record *given, json_t *computed, phrase *why);

struct record_kind {
    const char *name;
    bool has_cells; /* `cfg.cells` is the kind's to read */
    record_step *encode, *decode;
    bool (*audit)(const record *given, finding_handler *report, void *context, phrase *why);
};

/* For a record or a sniffer's row. The result borrows from the item. */
bool record_open(record *opened, record_source *source, const input_item *item, const record_defaults *defaults,
                 phrase *why);

/* The object `msg`, `wire` and so on; NULL if the record has none. */
json_t *record_part(const record *given, const char *name);

bool record_has_wire(const record *given);

/* Each refuses a record that lacks the part that its verb starts from. */
bool record_can_encode(const record *given, phrase *why);
bool record_can_decode(const record *given, phrase *why);
bool record_can_audit(const record *given, phrase *why);

/* The record with the members of `computed`, in the order of the contract, and its unknown keys last. */
json_t *record_to_json(const record *given, json_t *computed);

/* A record that holds only `line` and, unless that is NULL, `id`. */
json_t *record_reference(uint64_t line, json_t *id);

#endif
