#include "explain/readings.h"

#include <verilte/dci_names.h>

static bool add_setup(const cfg_values *cfg, readings *possible, phrase *why)
{
    phrase cause = {0};
    if (dci_setup_from(&possible->items[possible->count].setup, cfg, RNTI_TYPE_FROM_NUMBER, &cause)) {
        possible->count++;
        return true;
    }
    *why = cause;
    return false;
}

static void add_for_cell_ports(cfg_values cfg, readings *possible, phrase *why)
{
    if (add_setup(&cfg, possible, why) || cfg.given[CFG_PORTS]) {
        return;
    }
    for (uint16_t ports = 2; ports <= 4; ports += 2) {
        cfg_set(&cfg, CFG_PORTS, ports);
        (void)add_setup(&cfg, possible, why);
    }
}

bool readings_possible(const cfg_values *cfg, readings *possible, phrase *why)
{
    possible->count = 0;
    for (uint32_t format = 0; format < VL_DCI_FORMAT_COUNT; format++) {
        if (cfg->given[CFG_FORMAT] && cfg->value[CFG_FORMAT] != format) {
            continue;
        }
        cfg_values tried = *cfg;
        cfg_set(&tried, CFG_FORMAT, (uint16_t)format);
        add_for_cell_ports(tried, possible, why);
        if (format == VL_DCI_4 && !cfg->given[CFG_UE_PORTS]) {
            cfg_set(&tried, CFG_UE_PORTS, 4);
            add_for_cell_ports(tried, possible, why);
        }
    }
    return possible->count > 0;
}

static bool breaks_standard(const dci_message *reading)
{
    vl_findings findings;
    vl_dci_audit(&reading->setup.codec, &reading->payload, &findings);
    for (uint8_t i = 0; i < findings.count; i++) {
        if (vl_rule_at(findings.items[i].rule)->severity == VL_ERROR) {
            return true;
        }
    }
    return false;
}

static void add_fitting(const readings *possible, const typed_payload *typed, bool broken, readings *found)
{
    for (size_t i = 0; i < possible->count; i++) {
        dci_message reading = {.setup = possible->items[i].setup};
        phrase misfit = {0};
        if (typed_payload_at_size(typed, reading.setup.codec.layout.size, &reading.payload) &&
            dci_message_read(&reading, &misfit) && breaks_standard(&reading) == broken) {
            found->items[found->count++] = reading;
        }
    }
}

void readings_of(const cfg_values *cfg, const typed_payload *typed, readings *found)
{
    readings possible;
    phrase why = {0};
    found->count = 0;
    if (readings_possible(cfg, &possible, &why)) {
        add_fitting(&possible, typed, false, found);
        add_fitting(&possible, typed, true, found);
    }
}

phrase reading_name(const dci_message *reading, const cfg_values *cfg)
{
    const cfg_values *used = &reading->setup.cfg;
    phrase assumed = {0};
    if (used->given[CFG_PORTS] && !cfg->given[CFG_PORTS]) {
        phrase_add_item(&assumed, "%u ports", used->value[CFG_PORTS]);
    }
    if (used->given[CFG_UE_PORTS] && !cfg->given[CFG_UE_PORTS]) {
        phrase_add_item(&assumed, "%u UE ports", used->value[CFG_UE_PORTS]);
    }
    phrase name = {0};
    phrase_add(&name, "%s", vl_dci_format_name(reading->setup.codec.config.format));
    if (assumed.length > 0) {
        phrase_add(&name, " (%s)", assumed.text);
    }
    return name;
}

phrase readings_names(const readings *found, const cfg_values *cfg)
{
    phrase names = {0};
    for (size_t i = 0; i < found->count; i++) {
        const phrase name = reading_name(&found->items[i], cfg);
        phrase_add_item(&names, "%s", name.text);
    }
    return names;
}
