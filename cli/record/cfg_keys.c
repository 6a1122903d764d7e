#include "record/cfg_keys.h"

#include <string.h>
#include <verilte/csi.h>
#include <verilte/dci_names.h>

#define WORDS(function, ...)                                                                                           \
    static const char *function(uint8_t value)                                                                         \
    {                                                                                                                  \
        static const char *const words[] = {__VA_ARGS__};                                                              \
        return value < sizeof words / sizeof words[0] ? words[value] : NULL;                                           \
    }

WORDS(space_word, [VL_SPACE_UE] = "ue", [VL_SPACE_COMMON] = "common")
WORDS(duplex_word, [VL_FDD] = "fdd", [VL_TDD] = "tdd")
WORDS(channel_word, [CHANNEL_PUCCH] = "pucch", [CHANNEL_PUSCH] = "pusch")
WORDS(length_word, "normal", "extended")
WORDS(ng_word, "1/6", "1/2", "1", "2")

#define SWITCH CFG_SWITCH, 0, 1, NULL
#define RANGE(least, most) CFG_RANGE, least, most, NULL
#define POWER_OF_TWO(least, most) CFG_POWER_OF_TWO, least, most, NULL
#define WORD(function) CFG_WORD, 0, 0, function

static const cfg_key keys[CFG_KEY_COUNT] = {
    [CFG_CHANNEL] = {"channel", "what carries a CSI report", WORD(channel_word)},
    [CFG_MODE] = {"mode", "CSI reporting mode", WORD(vl_csi_mode_name)},
    [CFG_REPORT_TYPE] = {"report_type", "type of a periodic CSI report; 3 for any RI", WORD(vl_csi_type_name)},
    [CFG_FORMAT] = {"format", "DCI format", WORD(vl_dci_format_name)},
    [CFG_RNTI_TYPE] = {"rnti_type", "what masks the CRC", WORD(vl_rnti_type_name)},
    [CFG_SEARCH_SPACE] = {"search_space", "search space (default ue, where that is possible)", WORD(space_word)},
    [CFG_N_RB_DL] = {"n_rb_dl", "downlink resource blocks (required)", RANGE(VL_MIN_RB, VL_MAX_RB)},
    [CFG_N_RB_UL] = {"n_rb_ul", "uplink resource blocks (default as downlink)", RANGE(VL_MIN_RB, VL_MAX_RB)},
    [CFG_PORTS] = {"ports", "antenna ports; 8 only in CSI reports (default 1)", POWER_OF_TWO(1, 8)},
    [CFG_RANK] = {"rank", "rank that a CSI report is conditioned on (default 1)", RANGE(1, 8)},
    [CFG_MAX_LAYERS] = {"max_layers", "most layers, which sizes the RI (default as ports)", POWER_OF_TWO(2, 8)},
    [CFG_BAND_PART] = {"band_part", "bandwidth part of a type 1 or 1a report", RANGE(0, 3)},
    [CFG_DUPLEX] = {"duplex", "duplex mode (default fdd)", WORD(duplex_word)},
    [CFG_TDD_CONFIG] = {"tdd_config", "uplink-downlink configuration (default 0)", RANGE(0, 6)},
    [CFG_SUBFRAME] = {"subframe", "subframe, which matters in TDD (default 0)", RANGE(0, 9)},
    [CFG_CARRIER_INDICATOR] = {"carrier_indicator", "the UE has the carrier indicator field", SWITCH},
    [CFG_CSI_REQUEST_2BIT] = {"csi_request_2bit", "the UE has more than one downlink cell", SWITCH},
    [CFG_SRS_REQUEST] = {"srs_request", "the UE has aperiodic SRS configured", SWITCH},
    [CFG_UE_PORTS] = {"ue_ports", "PUSCH antenna ports, for format 4 (default 2)", POWER_OF_TWO(2, 4)},
    [CFG_TRANSMISSION_MODE] = {"transmission_mode", "downlink mode, which pads format 4 (default 1)", RANGE(1, 9)},
    [CFG_HOPPING_OFFSET] = {"hopping_offset", "pusch-HoppingOffset, to place hopping PRBs", RANGE(0, 98)},
    [CFG_NO_UPLINK] = {"no_uplink", "the cell is a secondary one without an uplink", SWITCH},
    [CFG_NO_UL_64QAM] = {"no_ul_64qam", "the UE sends 16QAM at most", SWITCH},
    [CFG_CODEBOOK_SUBSET_RESTRICTION] = {"codebook_subset_restriction", "the UE's bitmap, a_0 last", CFG_BITMAP, 0, 0,
                                         NULL},
    [CFG_RNTI] = {"rnti", "the RNTI, by which a UE is followed over time", RANGE(1, UINT16_MAX)},
    [CFG_SERVING_CELL] = {"serving_cell", "the UE's index of the cell (default 0)", RANGE(0, 7)},
    [CFG_CELL_ID] = {"cell_id", "physical cell identity; cells are followed apart", RANGE(0, 503)},
    [CFG_CP] = {"cp", "cyclic prefix (no effect on a DCI)", WORD(length_word)},
    [CFG_PHICH_DURATION] = {"phich_duration", "PHICH duration (no effect on a DCI)", WORD(length_word)},
    [CFG_PHICH_NG] = {"phich_ng", "PHICH resources (no effect on a DCI)", WORD(ng_word)},
    [CFG_SPECIAL_SUBFRAME_CONFIG] = {"special_subframe_config", "special subframe (no effect on a DCI)", RANGE(0, 8)},
};

const cfg_key *cfg_key_at(cfg_id id)
{
    return &keys[id];
}

const char *cfg_key_kind(cfg_id id)
{
    static const char *const kinds[CFG_KEY_COUNT] = {
        [CFG_FORMAT] = "dci",       [CFG_RNTI_TYPE] = "dci",
        [CFG_SEARCH_SPACE] = "dci", [CFG_CHANNEL] = "csi",
        [CFG_MODE] = "csi",         [CFG_REPORT_TYPE] = "csi",
        [CFG_RANK] = "csi",         [CFG_MAX_LAYERS] = "csi",
        [CFG_BAND_PART] = "csi",    [CFG_CODEBOOK_SUBSET_RESTRICTION] = "dci",
    };
    return kinds[id];
}

cfg_id cfg_key_named(const char *name)
{
    cfg_id id = 0;
    while (id < CFG_KEY_COUNT && strcmp(keys[id].name, name) != 0) {
        id++;
    }
    return id;
}

phrase cfg_key_option(cfg_id id)
{
    phrase option = {0};
    phrase_add(&option, "--%s", keys[id].name);
    for (char *mark = strchr(option.text, '_'); mark != NULL; mark = strchr(mark, '_')) {
        *mark = '-';
    }
    return option;
}

phrase cfg_key_values(cfg_id id)
{
    const cfg_key *key = &keys[id];
    phrase values = {0};
    switch (key->type) {
    case CFG_SWITCH:
        phrase_add(&values, "true or false");
        break;
    case CFG_BITMAP:
        phrase_add(&values, "4, 6, 16 or 64 digits 0 and 1");
        break;
    case CFG_RANGE:
        phrase_add(&values, "%u to %u", key->least, key->most);
        break;
    case CFG_POWER_OF_TWO:
        for (uint32_t value = key->least; value < key->most; value *= 2) {
            phrase_add_item(&values, "%u", value);
        }
        phrase_add(&values, " or %u", key->most);
        break;
    case CFG_WORD: {
        uint8_t value = 0;
        for (; key->word((uint8_t)(value + 1)) != NULL; value++) {
            phrase_add_item(&values, "%s", key->word(value));
        }
        phrase_add(&values, " or %s", key->word(value));
        break;
    }
    }
    return values;
}
