#include "explain/near_misses.h"

#include "explain/readings.h"
#include "input/payload_text.h"
#include "record/wire.h"

enum { CRC_BITS = 16 };

/* The options that sizes most often depend on. The bandwidths are those of TS 36.101 5.6. */
static const struct {
    cfg_id id;
    uint16_t value;
} changes[] = {
    {CFG_N_RB_DL, 6},
    {CFG_N_RB_DL, 15},
    {CFG_N_RB_DL, 25},
    {CFG_N_RB_DL, 50},
    {CFG_N_RB_DL, 75},
    {CFG_N_RB_DL, 100},
    {CFG_DUPLEX, VL_FDD},
    {CFG_DUPLEX, VL_TDD},
    {CFG_PORTS, 2},
    {CFG_PORTS, 4},
    {CFG_UE_PORTS, 2},
    {CFG_UE_PORTS, 4},
    {CFG_SEARCH_SPACE, VL_SPACE_UE},
    {CFG_SEARCH_SPACE, VL_SPACE_COMMON},
    {CFG_CARRIER_INDICATOR, 0},
    {CFG_CARRIER_INDICATOR, 1},
    {CFG_CSI_REQUEST_2BIT, 0},
    {CFG_CSI_REQUEST_2BIT, 1},
    {CFG_SRS_REQUEST, 0},
    {CFG_SRS_REQUEST, 1},
};

static void report_sizes(const readings *possible, const cfg_values *cfg, const typed_payload *typed, console *io)
{
    const uint8_t size = typed->payload.size;
    remark(io, "verilte: the payload has %u %s%s, and fits no format under these options\n",
           typed->size_open ? size / 4U : size, typed->size_open ? "hex digit" : "bit",
           plural(typed->size_open ? size / 4U : size));
    for (size_t i = 0; i < possible->count; i++) {
        dci_message reading = {.setup = possible->items[i].setup};
        const uint8_t wanted = reading.setup.codec.layout.size;
        const phrase name = reading_name(&reading, cfg);
        phrase cause = {0};
        if (typed_payload_at_size(typed, wanted, &reading.payload)) {
            (void)dci_message_read(&reading, &cause);
        } else if (typed->size_open) {
            phrase_add(&cause, "the payload has %s", payload_cut(&reading.payload, wanted));
        }
        remark(io, "  format %s has %u bits%s%s\n", name.text, wanted, cause.length > 0 ? "; " : "", cause.text);
    }
}

static void suggest(const char *change, const cfg_values *cfg, const typed_payload *typed, bool *first, console *io)
{
    readings found;
    readings_of(cfg, typed, &found);
    if (found.count > 0) {
        const phrase names = readings_names(&found, cfg);
        remark(io, "%s  %s: format%s %s\n", *first ? "It would fit\n" : "", change, plural(found.count), names.text);
        *first = false;
    }
}

static void suggest_without_crc(const cfg_values *cfg, const typed_payload *typed, bool *first, console *io)
{
    if (typed->size_open || typed->payload.size <= CRC_BITS) {
        return;
    }
    const phrase bits = wire_bits(&typed->payload, 0, typed->payload.size - (uint32_t)CRC_BITS);
    typed_payload shorter = {0};
    if (payload_from_bits(bits.text, bits.length, &shorter.payload) == NULL) {
        suggest("without its last 16 bits, if they are the CRC", cfg, &shorter, first, io);
    }
}

void near_misses_report(const cfg_values *cfg, const typed_payload *typed, console *io)
{
    readings possible;
    phrase why = {0};
    if (!cfg->given[CFG_N_RB_DL]) {
        remark(io, "verilte: --n-rb-dl is missing, and the fields depend on the bandwidth\n");
    } else if (readings_possible(cfg, &possible, &why)) {
        report_sizes(&possible, cfg, typed, io);
    } else {
        remark(io, "verilte: %s\n", why.text);
    }

    bool first = true;
    cfg_values any_format = *cfg;
    any_format.given[CFG_FORMAT] = false;
    suggest("without --format", &any_format, typed, &first, io);
    suggest_without_crc(cfg, typed, &first, io);
    for (size_t i = 0; i < sizeof changes / sizeof changes[0]; i++) {
        cfg_values changed = *cfg;
        cfg_set(&changed, changes[i].id, changes[i].value);
        const phrase option = cfg_as_option(changes[i].id, changes[i].value);
        phrase change = {0};
        phrase_add(&change, "with %s", option.text);
        suggest(change.text, &changed, typed, &first, io);
    }
}
