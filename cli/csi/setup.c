#include "csi/setup.h"

enum { HIGHEST_RANK = 8 };

static vl_csi_config config_of(const cfg_values *cfg)
{
    const uint16_t *value = cfg->value;
    return (vl_csi_config){
        .mode = (uint8_t)value[CFG_MODE],
        .type = cfg->given[CFG_REPORT_TYPE] ? (uint8_t)value[CFG_REPORT_TYPE] : (uint8_t)VL_CSI_APERIODIC,
        .n_rb_dl = (uint8_t)value[CFG_N_RB_DL],
        .ports = (uint8_t)value[CFG_PORTS],
        .rank = (uint8_t)value[CFG_RANK],
        .max_layers = (uint8_t)value[CFG_MAX_LAYERS],
        .transmission_mode = (uint8_t)value[CFG_TRANSMISSION_MODE],
        .bandwidth_part = (uint8_t)value[CFG_BAND_PART],
        .bandwidth_part_known = cfg->given[CFG_BAND_PART],
    };
}

/* The library's answer at the widest band, which has every report. */
static vl_status status_of(uint8_t mode, uint8_t type, uint8_t ports)
{
    vl_csi_codec codec;
    return vl_csi_init(&codec, &(vl_csi_config){.mode = mode, .type = type, .n_rb_dl = VL_MAX_RB, .ports = ports});
}

static bool mode_has_type(uint8_t mode, uint8_t type)
{
    return status_of(mode, type, 1) != VL_BAD_REPORT_TYPE;
}

static bool is_periodic_mode(uint8_t mode)
{
    return mode_has_type(mode, VL_CSI_TYPE_2) || mode_has_type(mode, VL_CSI_TYPE_4);
}

static void add_cause(phrase *why, const vl_csi_config *config, vl_status status)
{
    const phrase name = csi_report_name(config);
    phrase choices = {0};
    for (uint8_t type = 0; status == VL_BAD_REPORT_TYPE && type < VL_CSI_APERIODIC; type++) {
        if (mode_has_type(config->mode, type)) {
            phrase_add_item(&choices, "%s", vl_csi_type_name(type));
        }
    }
    for (uint8_t ports = 1; status == VL_BAD_CSI_PORTS && ports <= 8; ports = (uint8_t)(2 * ports)) {
        if (status_of(config->mode, config->type, ports) == VL_OK) {
            phrase_add_item(&choices, "%u", ports);
        }
    }
    phrase_add(why, "%s: %s", name.text, vl_status_text(status));
    if (choices.length > 0) {
        phrase_add(why, " (it takes %s)", choices.text);
    }
}

bool csi_setup_from(csi_setup *setup, const cfg_values *cfg, phrase *why)
{
    if (!cfg_has_key(cfg, CFG_MODE, why) || !cfg_has_key(cfg, CFG_N_RB_DL, why)) {
        return false;
    }
    const vl_csi_config config = config_of(cfg);
    const bool on_pucch = cfg->given[CFG_CHANNEL] && cfg->value[CFG_CHANNEL] == CHANNEL_PUCCH;
    if (on_pucch && !is_periodic_mode(config.mode)) {
        return REFUSE(why, "mode %s is aperiodic, so its channel is pusch", vl_csi_mode_name(config.mode));
    }
    if ((on_pucch || !mode_has_type(config.mode, VL_CSI_APERIODIC)) && !cfg_has_key(cfg, CFG_REPORT_TYPE, why)) {
        return false;
    }
    const vl_status status = vl_csi_init(&setup->codec, &config);
    if (status != VL_OK) {
        add_cause(why, &config, status);
        return false;
    }
    setup->cfg = *cfg;
    return true;
}

/* Whether the report is conditioned on a rank. One that gives the rank is not. */
static bool depends_on_rank(const vl_csi_codec *codec)
{
    vl_csi_config config = codec->config;
    config.rank = 2;
    config.max_layers = 0;
    vl_csi_codec other;
    vl_csi_info info;
    return vl_csi_init(&other, &config) == VL_OK && vl_csi_interpret(&other, &(vl_msg){0}, &info) == VL_OK &&
           info.rank == 2;
}

static bool each_rank(cfg_values cfg, csi_setup_handler *handle, void *context, phrase *why)
{
    csi_setup setup;
    if (!csi_setup_from(&setup, &cfg, why)) {
        return false;
    }
    handle(&setup, context);
    const bool open = !cfg.given[CFG_RANK] && depends_on_rank(&setup.codec);
    for (uint16_t rank = 2; open && rank <= HIGHEST_RANK; rank++) {
        cfg_set(&cfg, CFG_RANK, rank);
        if (csi_setup_from(&setup, &cfg, &(phrase){0})) {
            handle(&setup, context);
        }
    }
    return true;
}

static bool each_type(cfg_values cfg, csi_setup_handler *handle, void *context, phrase *why)
{
    const uint8_t mode = (uint8_t)cfg.value[CFG_MODE];
    const bool on_pusch = cfg.given[CFG_CHANNEL] && cfg.value[CFG_CHANNEL] == CHANNEL_PUSCH;
    if (cfg.given[CFG_REPORT_TYPE] || !is_periodic_mode(mode) || (on_pusch && mode_has_type(mode, VL_CSI_APERIODIC))) {
        return each_rank(cfg, handle, context, why);
    }
    bool any = each_rank(cfg, handle, context, &(phrase){0});
    for (uint8_t type = 0; vl_csi_type_name(type) != NULL; type++) {
        cfg_set(&cfg, CFG_REPORT_TYPE, type);
        if (mode_has_type(mode, type)) {
            any |= each_rank(cfg, handle, context, why->length == 0 ? why : &(phrase){0});
        }
    }
    return any;
}

bool csi_each_setup(const cfg_values *cfg, csi_setup_handler *handle, void *context, phrase *why)
{
    if (!cfg->given[CFG_N_RB_DL]) {
        return REFUSE(why, "--n-rb-dl is missing, and the fields depend on the bandwidth");
    }
    if (cfg->given[CFG_MODE]) {
        return each_type(*cfg, handle, context, why);
    }
    bool any = false;
    for (uint8_t mode = 0; vl_csi_mode_name(mode) != NULL; mode++) {
        cfg_values tried = *cfg;
        cfg_set(&tried, CFG_MODE, mode);
        any |= each_type(tried, handle, context, &(phrase){0});
    }
    return any || REFUSE(why, "no mode has a report for these options; give --mode to see why");
}

phrase csi_report_name(const vl_csi_config *config)
{
    phrase name = {0};
    if (config->type == VL_CSI_APERIODIC) {
        phrase_add(&name, "aperiodic mode %s", vl_csi_mode_name(config->mode));
    } else {
        phrase_add(&name, "mode %s type %s", vl_csi_mode_name(config->mode), vl_csi_type_name(config->type));
    }
    return name;
}

phrase csi_setup_text(const csi_setup *setup)
{
    const vl_csi_config *config = &setup->codec.config;
    phrase text = {0};
    phrase_add(&text, "%u RB, %u port%s", config->n_rb_dl, config->ports, plural(config->ports));
    if (depends_on_rank(&setup->codec)) {
        phrase_add_item(&text, "rank %u", config->rank);
    }
    if (config->type == VL_CSI_TYPE_3 || config->type == VL_CSI_TYPE_5 || config->type == VL_CSI_TYPE_6) {
        phrase_add_item(&text, "up to %u layers", config->max_layers);
    }
    if (config->bandwidth_part_known && (config->type == VL_CSI_TYPE_1 || config->type == VL_CSI_TYPE_1A)) {
        phrase_add_item(&text, "bandwidth part %u", config->bandwidth_part);
    }
    return text;
}
