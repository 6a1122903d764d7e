/* The values of `cfg`, from a record or from options. */
#ifndef CLI_RECORD_CFG_H
#define CLI_RECORD_CFG_H

#include "record/cfg_keys.h"

/* A word is held as its number, and the one bitmap as its length. A key that is not given has the value 0. */
typedef struct {
    bool given[CFG_KEY_COUNT];
    uint16_t value[CFG_KEY_COUNT];
    uint64_t bitmap;
} cfg_values;

void cfg_set(cfg_values *cfg, cfg_id id, uint16_t value);

/* Refuses a required key that is not given. */
bool cfg_has_key(const cfg_values *cfg, cfg_id id, phrase *why);

/* Sets a key from the argument of its option. */
bool cfg_read_text(cfg_values *cfg, cfg_id id, const char *text, phrase *why);

/* Sets a key from a member of the record's object `parent`. */
bool cfg_read_member(cfg_values *cfg, cfg_id id, const char *parent, const json_t *value, phrase *why);

/* Sets every key that a record's `cfg` has, and leaves the others. */
bool cfg_read_json(cfg_values *cfg, json_t *object, phrase *why);

/* Refuses a record's `cfg` that has a key of another kind. */
bool cfg_suits_kind(json_t *object, const char *kind, phrase *why);

/* Drops the keys of other kinds, which options give for a trace that mixes kinds. */
void cfg_keep_kind(cfg_values *cfg, const char *kind);

json_t *cfg_to_json(const cfg_values *cfg);

/* The option that gives a key this value, such as "--duplex tdd". Not for a bitmap. */
phrase cfg_as_option(cfg_id id, uint16_t value);

#endif
