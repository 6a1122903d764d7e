/* Any words as options: a refusal has a cause that is safe to print, and what is accepted comes back the same from
   options and from a record's cfg. */
#include "options.h"
#include "../tests/cli/in_memory.h"
#include "support/harness.h"

static bool same_cfg(const cfg_values *a, const cfg_values *b)
{
    return memcmp(a->given, b->given, sizeof a->given) == 0 && memcmp(a->value, b->value, sizeof a->value) == 0 &&
           a->bitmap == b->bitmap;
}

static phrase as_option(const cfg_values *cfg, cfg_id id)
{
    if (cfg_key_at(id)->type != CFG_BITMAP) {
        return cfg_as_option(id, cfg->value[id]);
    }
    json_t *object = cfg_to_json(cfg);
    phrase option = cfg_key_option(id);
    phrase_add(&option, " %s", json_string_value(json_object_get(object, cfg_key_at(id)->name)));
    json_decref(object);
    return option;
}

static void check_as_options(const cfg_values *cfg)
{
    char words[1024] = "";
    size_t length = 0;
    for (cfg_id id = 0; id < CFG_KEY_COUNT; id++) {
        if (cfg->given[id]) {
            const phrase option = as_option(cfg, id);
            length += (size_t)snprintf(words + length, sizeof words - length, " %s", option.text);
        }
    }
    command_line line;
    command_line_from(&line, words, "", 0);
    arguments again;
    phrase why = {0};
    REQUIRE(options_read(&layout_verb, line.count, line.words, &again, &why));
    REQUIRE(same_cfg(cfg, &again.defaults.cfg));
}

static void check_as_json(const cfg_values *cfg)
{
    json_t *object = cfg_to_json(cfg);
    cfg_values again = {0};
    phrase why = {0};
    REQUIRE(cfg_read_json(&again, object, &why));
    REQUIRE(same_cfg(cfg, &again));
    json_decref(object);
}

static void check_verb(const verb *chosen, const uint8_t *data, size_t size)
{
    command_line line;
    command_line_from(&line, "", (const char *)data, size);
    arguments given;
    phrase why = {0};
    if (!options_read(chosen, line.count, line.words, &given, &why)) {
        REQUIRE(why.length > 0 && is_plain_text(why.text));
        return;
    }
    REQUIRE(why.length == 0 && given.operand_count <= chosen->most_operands);
    REQUIRE(given.size <= (verb_takes(chosen, TAKES_SIZE) ? VL_MAX_BITS : 0));
    check_as_options(&given.defaults.cfg);
    check_as_json(&given.defaults.cfg);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    check_verb(&audit_verb, data, size);
    check_verb(&explain_verb, data, size);
    check_verb(&rules_verb, data, size);
    return 0;
}
