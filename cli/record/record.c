#include "record/record.h"

#include "record/kinds.h"
#include "record/number.h"

#include <stdlib.h>
#include <string.h>

/* In the order of the output. */
static const char *const parts[] = {"cfg", "msg", "wire", "info", "at"};
enum { PART_COUNT = sizeof parts / sizeof parts[0] };

json_t *record_part(const record *given, const char *name)
{
    json_t *part = json_object_get(given->json, name);
    return json_is_object(part) ? part : NULL;
}

bool record_has_wire(const record *given)
{
    return given->row != NULL || record_part(given, "wire") != NULL;
}

bool record_can_encode(const record *given, phrase *why)
{
    return record_part(given, "msg") != NULL ||
           REFUSE(why, "msg is missing%s", record_has_wire(given) ? "; to read a payload, use decode" : "");
}

bool record_can_decode(const record *given, phrase *why)
{
    return record_has_wire(given) ||
           REFUSE(why, "wire is missing%s", record_part(given, "msg") != NULL ? "; to pack fields, use encode" : "");
}

bool record_can_audit(const record *given, phrase *why)
{
    return record_part(given, "msg") != NULL || record_has_wire(given) ||
           REFUSE(why, "the record has neither msg nor wire");
}

static bool read_kind(record *opened, phrase *why)
{
    const json_t *kind = json_object_get(opened->json, "kind");
    const json_t *error = json_object_get(opened->json, "error");
    if (json_is_string(kind)) {
        opened->kind = kind_named(json_string_value(kind), json_string_length(kind), why);
        return opened->kind != NULL;
    }
    if (kind != NULL) {
        const phrase given = phrase_of_json(kind);
        return REFUSE(why, "kind is %s; it must be a string", given.text);
    }
    if (json_is_string(error)) {
        phrase_add(why, "an earlier step left an error here: ");
        phrase_add_escaped(why, json_string_value(error), json_string_length(error), PHRASE_CAPACITY);
        return false;
    }
    return opened->kind != NULL || REFUSE(why, "kind is missing; give it in the record or with --kind");
}

static bool parts_are_objects(const record *opened, phrase *why)
{
    for (size_t i = 0; i < PART_COUNT; i++) {
        const json_t *part = json_object_get(opened->json, parts[i]);
        if (part != NULL && !json_is_null(part) && !json_is_object(part)) {
            const phrase given = phrase_of_json(part);
            return REFUSE(why, "%s is %s; it must be an object", parts[i], given.text);
        }
    }
    return true;
}

static bool read_at(record *opened, phrase *why)
{
    json_t *at = record_part(opened, "at");
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (at, key, value) {
        if (strcmp(key, "subframe") == 0) {
            if (!cfg_read_member(&opened->cfg, CFG_SUBFRAME, "at", value, why)) {
                return false;
            }
        } else if (strcmp(key, "sfn") != 0 && strcmp(key, "cce") != 0 && strcmp(key, "aggregation") != 0) {
            const phrase quoted = phrase_quoting(key, strlen(key));
            phrase note = {0};
            phrase_add(&note, "at has the unknown key %s, which is not read", quoted.text);
            source_note(opened->source, opened->line, note.text);
        }
    }
    return true;
}

static bool read_cfg(record *opened, phrase *why)
{
    json_t *own = json_incref(record_part(opened, "cfg"));
    if (opened->kind->has_cells && json_object_get(own, "cells") != NULL) {
        json_t *common = json_copy(own);
        json_object_del(common, "cells");
        json_decref(own);
        own = common;
    }
    cfg_keep_kind(&opened->cfg, opened->kind->name);
    const bool read = cfg_suits_kind(own, opened->kind->name, why) && cfg_read_json(&opened->cfg, own, why);
    json_decref(own);
    return read;
}

static bool read_time(record *opened, phrase *why)
{
    const json_t *at = record_part(opened, "at");
    const json_t *sfn = json_object_get(at, "sfn");
    if (!opened->cfg.given[CFG_RNTI] || sfn == NULL || json_is_null(sfn)) {
        return true;
    }
    if (!number_from_json(sfn, &opened->sfn)) {
        const phrase given = phrase_of_json(sfn);
        return REFUSE(why, "at.sfn is %s; it must be a whole number: 0 to %u", given.text, UINT32_MAX);
    }
    uint32_t subframe = opened->cfg.value[CFG_SUBFRAME];
    opened->timed = number_from_json(json_object_get(at, "subframe"), &subframe) ||
                    json_object_get(record_part(opened, "cfg"), "subframe") != NULL;
    opened->subframe = (uint8_t)subframe;
    return true;
}

static void read_row(record *opened, const sniffer_row *row)
{
    opened->row = row;
    opened->kind = kind_of_sniffer_rows();
    cfg_keep_kind(&opened->cfg, opened->kind->name);
    cfg_set(&opened->cfg, CFG_FORMAT, row->format);
    cfg_set(&opened->cfg, CFG_SUBFRAME, row->subframe);
    if (row->rnti != 0) {
        cfg_set(&opened->cfg, CFG_RNTI, row->rnti);
    }
    opened->timed = opened->cfg.given[CFG_RNTI];
    opened->sfn = row->sfn;
    opened->subframe = row->subframe;
}

bool record_open(record *opened, record_source *source, const input_item *item, const record_defaults *defaults,
                 phrase *why)
{
    *opened = (record){.source = source, .line = item->line, .kind = defaults->kind, .cfg = defaults->cfg};
    if (item->type == ITEM_SNIFFER_ROW) {
        read_row(opened, &item->row);
        return true;
    }
    opened->json = item->record;
    return read_kind(opened, why) && parts_are_objects(opened, why) && read_at(opened, why) && read_cfg(opened, why) &&
           read_time(opened, why);
}

/* The columns that neither cfg nor wire holds. */
static json_t *row_to_json(const sniffer_row *row)
{
    json_t *log = json_object();
    if (row->time != NULL) {
        json_object_set_new(log, "time", json_real(strtod(row->time, NULL)));
    }
    json_object_set_new(log, "cfi", json_integer(row->cfi));
    return json_pack("{s{sIsisisi}so}", "at", "sfn", (json_int_t)row->sfn, "subframe", row->subframe, "cce", row->cce,
                     "aggregation", row->aggregation, "log", log);
}

json_t *record_to_json(const record *given, json_t *computed)
{
    json_t *own = given->row != NULL ? row_to_json(given->row) : json_incref(given->json);
    json_t *whole = json_pack("{sssO*}", "kind", given->kind->name, "id", json_object_get(own, "id"));
    for (size_t i = 0; i < PART_COUNT; i++) {
        json_t *part = json_object_get(computed, parts[i]);
        part = part != NULL ? part : json_object_get(own, parts[i]);
        if (part != NULL) {
            json_object_set(whole, parts[i], part);
        }
    }
    json_object_update_missing(whole, own);
    json_decref(own);
    return whole;
}

json_t *record_reference(uint64_t line, json_t *id)
{
    return json_pack("{sIsO*}", "line", (json_int_t)line, "id", id);
}
