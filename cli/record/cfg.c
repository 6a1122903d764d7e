#include "record/cfg.h"

#include "record/number.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

void cfg_set(cfg_values *cfg, cfg_id id, uint16_t value)
{
    cfg->given[id] = true;
    cfg->value[id] = value;
}

bool cfg_has_key(const cfg_values *cfg, cfg_id id, phrase *why)
{
    if (cfg->given[id]) {
        return true;
    }
    const phrase option = cfg_key_option(id);
    return REFUSE(why, "cfg.%s is missing; give it in the record or with %s", cfg_key_at(id)->name, option.text);
}

static bool set_number(cfg_values *cfg, cfg_id id, uint32_t number)
{
    const cfg_key *key = cfg_key_at(id);
    if (number < key->least || number > key->most || (key->type == CFG_POWER_OF_TWO && (number & (number - 1)) != 0)) {
        return false;
    }
    cfg_set(cfg, id, (uint16_t)number);
    return true;
}

static bool set_word(cfg_values *cfg, cfg_id id, const char *text, size_t length)
{
    const cfg_key *key = cfg_key_at(id);
    for (uint8_t value = 0; key->word(value) != NULL; value++) {
        if (strlen(key->word(value)) == length && strcasecmp(key->word(value), text) == 0) {
            cfg_set(cfg, id, value);
            return true;
        }
    }
    return false;
}

static bool set_bitmap(cfg_values *cfg, cfg_id id, const char *text, size_t length)
{
    if (strspn(text, "01") != length || (length != 4 && length != 6 && length != 16 && length != 64)) {
        return false;
    }
    cfg_set(cfg, id, (uint16_t)length);
    cfg->bitmap = strtoull(text, NULL, 2);
    return true;
}

static bool set_from_text(cfg_values *cfg, cfg_id id, const char *text)
{
    const cfg_type type = cfg_key_at(id)->type;
    if (type == CFG_WORD) {
        return set_word(cfg, id, text, strlen(text));
    }
    if (type == CFG_BITMAP) {
        return set_bitmap(cfg, id, text, strlen(text));
    }
    const bool on = strcasecmp(text, "true") == 0;
    if (type == CFG_SWITCH && (on || strcasecmp(text, "false") == 0)) {
        return set_number(cfg, id, on);
    }
    uint32_t number = 0;
    return number_from_text(text, &number) && set_number(cfg, id, number);
}

static bool set_from_json(cfg_values *cfg, cfg_id id, const json_t *value)
{
    const cfg_type type = cfg_key_at(id)->type;
    if (type == CFG_WORD) {
        return json_is_string(value) && set_word(cfg, id, json_string_value(value), json_string_length(value));
    }
    if (type == CFG_BITMAP) {
        return json_is_string(value) && set_bitmap(cfg, id, json_string_value(value), json_string_length(value));
    }
    if (type == CFG_SWITCH && json_is_boolean(value)) {
        return set_number(cfg, id, json_is_true(value));
    }
    uint32_t number = 0;
    return number_from_json(value, &number) && set_number(cfg, id, number);
}

bool cfg_read_text(cfg_values *cfg, cfg_id id, const char *text, phrase *why)
{
    if (set_from_text(cfg, id, text)) {
        return true;
    }
    const phrase option = cfg_key_option(id);
    const phrase given = phrase_quoting(text, strlen(text));
    const phrase values = cfg_key_values(id);
    return REFUSE(why, "%s is %s; it must be %s", option.text, given.text, values.text);
}

bool cfg_read_member(cfg_values *cfg, cfg_id id, const char *parent, const json_t *value, phrase *why)
{
    if (set_from_json(cfg, id, value)) {
        return true;
    }
    static const char *const type_names[] = {[CFG_SWITCH] = "a boolean",
                                             [CFG_RANGE] = "a whole number",
                                             [CFG_POWER_OF_TWO] = "a number",
                                             [CFG_WORD] = "a string",
                                             [CFG_BITMAP] = "a string"};
    const cfg_key *key = cfg_key_at(id);
    const phrase given = phrase_of_json(value);
    const phrase values = cfg_key_values(id);
    return REFUSE(why, "%s.%s is %s; it must be %s: %s", parent, key->name, given.text, type_names[key->type],
                  values.text);
}

bool cfg_read_json(cfg_values *cfg, json_t *object, phrase *why)
{
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach (object, name, value) {
        const cfg_id id = cfg_key_named(name);
        if (id == CFG_KEY_COUNT) {
            const phrase quoted = phrase_quoting(name, strlen(name));
            return REFUSE(why, "cfg has the unknown key %s", quoted.text);
        }
        if (!cfg_read_member(cfg, id, "cfg", value, why)) {
            return false;
        }
    }
    return true;
}

static bool is_foreign(cfg_id id, const char *kind)
{
    return cfg_key_kind(id) != NULL && strcmp(cfg_key_kind(id), kind) != 0;
}

bool cfg_suits_kind(json_t *object, const char *kind, phrase *why)
{
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach (object, name, value) {
        const cfg_id id = cfg_key_named(name);
        if (id != CFG_KEY_COUNT && is_foreign(id, kind)) {
            return REFUSE(why, "cfg has the key \"%s\", which is for kind %s, not %s", name, cfg_key_kind(id), kind);
        }
    }
    return true;
}

void cfg_keep_kind(cfg_values *cfg, const char *kind)
{
    for (cfg_id id = 0; id < CFG_KEY_COUNT; id++) {
        if (cfg->given[id] && is_foreign(id, kind)) {
            cfg->given[id] = false;
            cfg->value[id] = 0;
        }
    }
}

static json_t *value_to_json(const cfg_key *key, uint16_t value, uint64_t bitmap)
{
    if (key->type == CFG_BITMAP) {
        phrase digits = {0};
        for (uint32_t left = value; left > 0; left--) {
            phrase_add(&digits, "%c", (bitmap >> (left - 1) & 1) != 0 ? '1' : '0');
        }
        return json_string(digits.text);
    }
    if (key->type == CFG_WORD) {
        return json_string(key->word((uint8_t)value));
    }
    return key->type == CFG_SWITCH ? json_boolean(value != 0) : json_integer(value);
}

json_t *cfg_to_json(const cfg_values *cfg)
{
    json_t *object = json_object();
    for (cfg_id id = 0; id < CFG_KEY_COUNT; id++) {
        if (cfg->given[id]) {
            json_object_set_new(object, cfg_key_at(id)->name,
                                value_to_json(cfg_key_at(id), cfg->value[id], cfg->bitmap));
        }
    }
    return object;
}

phrase cfg_as_option(cfg_id id, uint16_t value)
{
    const cfg_key *key = cfg_key_at(id);
    phrase option = cfg_key_option(id);
    if (key->type == CFG_WORD) {
        phrase_add(&option, " %s", key->word((uint8_t)value));
    } else if (key->type != CFG_SWITCH) {
        phrase_add(&option, " %u", value);
    } else if (value == 0) {
        phrase_add(&option, "=false");
    }
    return option;
}
