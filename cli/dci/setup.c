#include "dci/setup.h"

#include <ctype.h>
#include <string.h>
#include <verilte/dci_names.h>
#include <verilte/timeline.h>

enum {
    FIRST_FIXED_RNTI = 0xFFFD, /* M-, P- and SI-RNTI. TS 36.321 7.1. */
    CACHE_BITS = 10
};

static vl_dci_config config_of(const cfg_values *cfg)
{
    const uint16_t *value = cfg->value;
    return (vl_dci_config){
        .format = (uint8_t)value[CFG_FORMAT],
        .rnti_type = (uint8_t)value[CFG_RNTI_TYPE],
        .search_space = (uint8_t)value[CFG_SEARCH_SPACE],
        .n_rb_dl = (uint8_t)value[CFG_N_RB_DL],
        .n_rb_ul = (uint8_t)value[CFG_N_RB_UL],
        .ports = (uint8_t)value[CFG_PORTS],
        .duplex = (uint8_t)value[CFG_DUPLEX],
        .tdd_config = (uint8_t)value[CFG_TDD_CONFIG],
        .subframe = (uint8_t)value[CFG_SUBFRAME],
        .ue_ports = (uint8_t)value[CFG_UE_PORTS],
        .transmission_mode = (uint8_t)value[CFG_TRANSMISSION_MODE],
        .hopping_offset = (uint8_t)value[CFG_HOPPING_OFFSET],
        .hopping_offset_known = cfg->given[CFG_HOPPING_OFFSET],
        .carrier_indicator = value[CFG_CARRIER_INDICATOR] != 0,
        .csi_request_2bit = value[CFG_CSI_REQUEST_2BIT] != 0,
        .srs_request = value[CFG_SRS_REQUEST] != 0,
        .no_uplink = value[CFG_NO_UPLINK] != 0,
        .no_ul_64qam = value[CFG_NO_UL_64QAM] != 0,
        .rnti = value[CFG_RNTI],
    };
}

/* A trace repeats few configurations. Each has one place in the cache, where it replaces whichever came before. */
static vl_status init_cached(vl_dci_codec *codec, const vl_dci_config *config)
{
    static struct {
        vl_dci_config config; /* all zero while the place is empty, which no configuration is */
        vl_dci_codec codec;
    } cache[1U << CACHE_BITS];

    const uint32_t key = (uint32_t)config->rnti << 16 | (uint32_t)config->n_rb_dl << 8 | (uint32_t)config->format << 4 |
                         config->subframe;
    const uint32_t place = key * 0x9E3779B1U >> (32 - CACHE_BITS);
    if (memcmp(&cache[place].config, config, sizeof *config) != 0) {
        const vl_status status = vl_dci_init(&cache[place].codec, config);
        if (status != VL_OK) {
            return status;
        }
        cache[place].config = *config;
    }
    *codec = cache[place].codec;
    return VL_OK;
}

static bool rules_out_c_rnti(const vl_dci_config *config)
{
    return config->rnti >= FIRST_FIXED_RNTI || config->format == VL_DCI_1C || config->format == VL_DCI_3 ||
           config->format == VL_DCI_3A;
}

static bool restriction_fits(const cfg_values *cfg, const vl_dci_config *config, phrase *why)
{
    const uint32_t length = cfg->value[CFG_CODEBOOK_SUBSET_RESTRICTION];
    const uint32_t needed = vl_codebook_subset_size(config);
    return length == 0 || needed == 0 || length == needed ||
           REFUSE(why, "codebook_subset_restriction has %u bits, but format %s with %u ports takes %u", length,
                  vl_dci_format_name(config->format), config->ports, needed);
}

bool dci_setup_from(dci_setup *setup, const cfg_values *cfg, rnti_type_source source, phrase *why)
{
    if (!cfg_has_key(cfg, CFG_FORMAT, why) || !cfg_has_key(cfg, CFG_N_RB_DL, why)) {
        return false;
    }
    vl_dci_config config = config_of(cfg);
    if (!cfg->given[CFG_RNTI_TYPE] && (source == RNTI_TYPE_FROM_NUMBER || rules_out_c_rnti(&config))) {
        config.rnti_type = vl_dci_likely_rnti_type(&config);
    }
    if (!cfg->given[CFG_SEARCH_SPACE] && vl_dci_common_space_only(&config)) {
        config.search_space = VL_SPACE_COMMON;
    }
    const vl_status status = init_cached(&setup->codec, &config);
    if (status != VL_OK) {
        return REFUSE(why, "format %s: %s%s", vl_dci_format_name(config.format), vl_status_text(status),
                      status == VL_NEEDS_SEVERAL_PORTS && !cfg->given[CFG_PORTS] ? "; give cfg.ports or --ports" : "");
    }
    if (!restriction_fits(cfg, &config, why)) {
        return false;
    }
    setup->cfg = *cfg;
    cfg_set(&setup->cfg, CFG_RNTI_TYPE, config.rnti_type);
    cfg_set(&setup->cfg, CFG_SEARCH_SPACE, config.search_space);
    if (config.duplex == VL_TDD) {
        cfg_set(&setup->cfg, CFG_TDD_CONFIG, config.tdd_config);
    }
    return true;
}

static void add_rnti(phrase *text, const vl_dci_config *config)
{
    phrase_add(text, ", ");
    for (const char *letter = vl_rnti_type_name(config->rnti_type); *letter != '\0'; letter++) {
        phrase_add(text, "%c", *letter == '_' ? '-' : toupper(*letter));
    }
    phrase_add(text, "-RNTI");
    if (config->rnti != 0) {
        phrase_add(text, " %u", config->rnti);
    }
}

phrase dci_setup_text(const dci_setup *setup)
{
    const vl_dci_config *config = &setup->codec.config;
    phrase text = {0};
    phrase_add(&text, "%u RB", config->n_rb_dl);
    if (config->n_rb_ul != config->n_rb_dl) {
        phrase_add(&text, " down and %u up", config->n_rb_ul);
    }
    if (config->duplex == VL_TDD) {
        phrase_add_item(&text, "TDD configuration %u, subframe %u", config->tdd_config, config->subframe);
    } else {
        phrase_add_item(&text, "FDD");
    }
    phrase_add_item(&text, "%u port%s", config->ports, plural(config->ports));
    if (config->format == VL_DCI_4) {
        phrase_add_item(&text, "%u UE ports, transmission mode %u", config->ue_ports, config->transmission_mode);
    }
    add_rnti(&text, config);
    phrase_add_item(&text, "%s search space", config->search_space == VL_SPACE_UE ? "UE-specific" : "common");
    for (cfg_id id = 0; id < CFG_KEY_COUNT; id++) {
        if (cfg_key_at(id)->type == CFG_SWITCH && setup->cfg.value[id] != 0) {
            phrase_add_item(&text, "%s", cfg_key_at(id)->name);
        }
    }
    return text;
}
