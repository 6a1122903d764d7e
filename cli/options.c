#include "options.h"

#include "record/kinds.h"
#include "record/number.h"

#include <getopt.h>
#include <string.h>
#include <strings.h>

enum {
    OPTION_HELP,
    OPTION_JSON,
    OPTION_KIND,
    OPTION_SIZE,
    OPTION_TRACE,
    OPTION_COMPLETE,
    GENERAL_COUNT,
    OPTION_COUNT = GENERAL_COUNT + CFG_KEY_COUNT
};

/* What getopt_long returns: an operand, or our index above every character. */
enum { CODE_OPERAND = 1, CODE_FIRST_OPTION = 256 };

static const general_option general_options[GENERAL_COUNT] = {
    [OPTION_HELP] = {"help", NULL, "show this text", 0},
    [OPTION_JSON] = {"json", NULL, "write JSON Lines", TAKES_JSON},
    [OPTION_KIND] = {"kind", "KIND", "the kind, where no record gives it", TAKES_KIND},
    [OPTION_SIZE] = {"size", "BITS", "the size of the payload, without CRC", TAKES_SIZE},
    [OPTION_TRACE] = {"trace", "FILE", "explain the record of FILE with this line number or id", TAKES_TRACE},
    [OPTION_COMPLETE] = {"complete", NULL, "the trace misses no message and has no false one", TAKES_COMPLETE},
};

typedef struct {
    phrase cfg_names[CFG_KEY_COUNT];
    struct option rows[OPTION_COUNT + 1];
} option_table;

const general_option *general_option_at(size_t index)
{
    return index < GENERAL_COUNT ? &general_options[index] : NULL;
}

bool verb_takes(const verb *chosen, uint32_t group)
{
    return (chosen->options & group) == group;
}

static void fill_table(option_table *table)
{
    for (int i = 0; i < GENERAL_COUNT; i++) {
        const int argument = general_options[i].argument != NULL ? required_argument : no_argument;
        table->rows[i] = (struct option){general_options[i].name, argument, NULL, CODE_FIRST_OPTION + i};
    }
    for (cfg_id id = 0; id < CFG_KEY_COUNT; id++) {
        const int i = GENERAL_COUNT + (int)id;
        const int argument = cfg_key_at(id)->type == CFG_SWITCH ? optional_argument : required_argument;
        table->cfg_names[id] = cfg_key_option(id);
        table->rows[i] = (struct option){table->cfg_names[id].text + 2, argument, NULL, CODE_FIRST_OPTION + i};
    }
    table->rows[OPTION_COUNT] = (struct option){0};
}

/* A switch stands alone, or before its value like every other cell option. But 0 and 1 may start a payload. */
static bool is_switch_value(const verb *chosen, const char *word)
{
    const bool digit = strcmp(word, "0") == 0 || strcmp(word, "1") == 0;
    return strcasecmp(word, "true") == 0 || strcasecmp(word, "false") == 0 || (digit && chosen->most_operands <= 1);
}

static const char *switch_value(const verb *chosen, const char *next)
{
    if (next == NULL || !is_switch_value(chosen, next)) {
        return "true";
    }
    optind++;
    return next;
}

static bool read_option(int index, const char *value, arguments *given, phrase *why)
{
    if (index == OPTION_HELP || index == OPTION_JSON) {
        *(index == OPTION_HELP ? &given->help : &given->json) = true;
        return true;
    }
    if (index == OPTION_COMPLETE) {
        given->complete = true;
        return true;
    }
    if (index == OPTION_TRACE) {
        given->trace = value;
        return true;
    }
    if (index == OPTION_KIND) {
        given->defaults.kind = kind_named(value, strlen(value), why);
        return given->defaults.kind != NULL;
    }
    if (index == OPTION_SIZE) {
        const phrase quoted = phrase_quoting(value, strlen(value));
        return (number_from_text(value, &given->size) && given->size >= 1 && given->size <= VL_MAX_BITS) ||
               REFUSE(why, "--size is %s; it must be 1 to %d", quoted.text, VL_MAX_BITS);
    }
    return cfg_read_text(&given->defaults.cfg, (cfg_id)(index - GENERAL_COUNT), value, why);
}

static bool read_operand(const verb *chosen, const char *operand, arguments *given, phrase *why)
{
    if (given->operand_count == chosen->most_operands) {
        const phrase quoted = phrase_quoting(operand, strlen(operand));
        return REFUSE(why, "%s is one argument too many", quoted.text);
    }
    given->operands[given->operand_count++] = operand;
    return true;
}

/* The options that a word is the start of, if underscores are taken for hyphens. */
static phrase options_like(const option_table *table, const char *word)
{
    const char *stem = word + strspn(word, "-");
    const size_t length = strcspn(stem, "=");
    phrase found = {0};
    for (const struct option *row = table->rows; length > 1 && row->name != NULL; row++) {
        size_t same = 0;
        while (same < length && row->name[same] == (stem[same] == '_' ? '-' : stem[same])) {
            same++;
        }
        if (same == length) {
            phrase_add(&found, "%s--%s", found.length > 0 ? " or " : "", row->name);
        }
    }
    return found;
}

static void refuse_word(const option_table *table, int code, const char *word, phrase *why)
{
    if (optopt >= CODE_FIRST_OPTION) {
        phrase_add(why, "--%s %s", table->rows[optopt - CODE_FIRST_OPTION].name,
                   code == ':' ? "needs a value" : "takes no value");
        return;
    }
    const phrase quoted = phrase_quoting(word, strlen(word));
    const phrase like = options_like(table, word);
    phrase_add(why, "unknown option %s", quoted.text);
    if (like.length > 0) {
        phrase_add(why, "; did you mean %s?", like.text);
    }
}

static bool read_code(const verb *chosen, const option_table *table, int code, const char *word, const char *next,
                      arguments *given, phrase *why)
{
    if (code == CODE_OPERAND) {
        return read_operand(chosen, word, given, why);
    }
    if (code != 'h' && code < CODE_FIRST_OPTION) {
        refuse_word(table, code, word, why);
        return false;
    }
    const int index = code == 'h' ? OPTION_HELP : code - CODE_FIRST_OPTION;
    if (!verb_takes(chosen, index < GENERAL_COUNT ? general_options[index].group : TAKES_CFG)) {
        return REFUSE(why, "--%s is not an option of %s", table->rows[index].name, chosen->name);
    }
    return read_option(index, index >= GENERAL_COUNT && optarg == NULL ? switch_value(chosen, next) : optarg, given,
                       why);
}

bool options_read(const verb *chosen, int argc, char **argv, arguments *given, phrase *why)
{
    option_table table;
    fill_table(&table);
    *given = (arguments){0};
    optind = 0; /* starts afresh */
    for (;;) {
        const int word = optind > 0 ? optind : 1;
        /* '-' keeps the operands in their places, and ':' leaves the complaints to us. */
        const int code = getopt_long(argc, argv, "-:h", table.rows, NULL);
        if (code == -1) {
            break;
        }
        if (!read_code(chosen, &table, code, argv[word], optind < argc ? argv[optind] : NULL, given, why)) {
            return false;
        }
    }
    for (int i = optind; i < argc; i++) {
        if (!read_operand(chosen, argv[i], given, why)) {
            return false;
        }
    }
    return true;
}
