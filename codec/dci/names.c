/* The names of formats, fields and constants. */
#include <stddef.h>
#include <verilte/dci_names.h>

#include "dci/classes.h"

static const struct {
    const char *name, *clause;
} FORMATS[VL_DCI_FORMAT_COUNT] = {
    {"0", "36.212 5.3.3.1.1"},   {"1", "36.212 5.3.3.1.2"},   {"1A", "36.212 5.3.3.1.3"}, {"1B", "36.212 5.3.3.1.3A"},
    {"1C", "36.212 5.3.3.1.4"},  {"1D", "36.212 5.3.3.1.4A"}, {"2", "36.212 5.3.3.1.5"},  {"2A", "36.212 5.3.3.1.5A"},
    {"2B", "36.212 5.3.3.1.5B"}, {"2C", "36.212 5.3.3.1.5C"}, {"3", "36.212 5.3.3.1.6"},  {"3A", "36.212 5.3.3.1.7"},
    {"4", "36.212 5.3.3.1.8"},
};

static const char *const RNTI_TYPES[VL_RNTI_TYPE_COUNT] = {"c",  "sps_c",     "temp_c",    "si", "p",
                                                           "ra", "tpc_pucch", "tpc_pusch", "m"};

static const char *const ALLOCATION_TYPES[VL_ALLOCATION_TYPE_COUNT] = {
    "none",       "rbg_bitmap", "subset_bitmap",  "localized",        "gap_1",    "gap_2",
    "contiguous", "clusters",   "hop_quarter_up", "hop_quarter_down", "hop_half", "hop_pattern"};

static const char *const PRECODING_SCHEMES[VL_PRECODING_SCHEME_COUNT] = {
    "none", "reserved",     "tx_diversity",          "large_delay_cdd",
    "tpmi", "reported_pmi", "reported_pmi_column_1", "reported_pmi_column_2"};

static const char *const PURPOSES[VL_DCI_PURPOSE_COUNT] = {
    "downlink_assignment", "uplink_grant",       "broadcast",   "pdcch_order",   "sps_activation",
    "sps_release",         "sps_retransmission", "sps_invalid", "power_control", "mcch_notification"};

/* A clause of NULL stands for the format's own. */
typedef struct {
    const char *key, *title, *downlink_clause, *uplink_clause;
} field_words;

#define DL_MCS "36.213 7.1.7"
#define UL_MCS "36.213 8.6.1"
#define DL_HARQ "36.321 5.3.2"
#define UL_HARQ "36.321 5.4.2"
#define TPC(n)                                                                                                         \
    {                                                                                                                  \
        "tpc_" #n, "TPC command " #n, "36.213 5.1", NULL                                                               \
    }

static const field_words FIELDS[VL_DCI_FIELD_COUNT] = {
    [VL_DCI_CARRIER_INDICATOR] = {"carrier_indicator", "Carrier indicator", "36.213 9.1.1", "36.213 9.1.1"},
    [VL_DCI_FLAG] = {"flag", "Format 0/1A flag", NULL, NULL},
    [VL_DCI_RA_TYPE] = {"ra_type", "Resource allocation type", "36.213 7.1.6", "36.213 8.1"},
    [VL_DCI_DISTRIBUTED] = {"distributed", "Localized/distributed flag", "36.213 7.1.6.3", NULL},
    [VL_DCI_HOPPING] = {"hopping", "Frequency hopping flag", NULL, "36.213 8.4"},
    [VL_DCI_GAP] = {"gap", "Gap", "36.211 6.2.3.2", NULL},
    [VL_DCI_RB_ASSIGNMENT] = {"rb_assignment", "Resource block assignment", "36.213 7.1.6", "36.213 8.1"},
    [VL_DCI_MCS] = {"mcs", "Modulation and coding scheme", DL_MCS, UL_MCS},
    [VL_DCI_TBS_INDEX] = {"tbs_index", "Transport block size index", "36.213 7.1.7.2.3", NULL},
    [VL_DCI_HARQ_PROCESS] = {"harq_process", "HARQ process", "36.213 7", NULL},
    [VL_DCI_NDI] = {"ndi", "New data indicator", DL_HARQ, UL_HARQ},
    [VL_DCI_RV] = {"rv", "Redundancy version", "36.212 5.1.4.1.2", NULL},
    [VL_DCI_TPC] = {"tpc", "TPC command", "36.213 5.1.2.1", "36.213 5.1.1.1"},
    [VL_DCI_CYCLIC_SHIFT] = {"cyclic_shift", "DM RS cyclic shift", NULL, "36.211 5.5.2.1.1"},
    [VL_DCI_UL_INDEX] = {"ul_index", "UL index", NULL, "36.213 8.0"},
    [VL_DCI_DAI] = {"dai", "Downlink assignment index", "36.213 7.3", "36.213 7.3"},
    [VL_DCI_CSI_REQUEST] = {"csi_request", "CSI request", NULL, "36.213 7.2.1"},
    [VL_DCI_SRS_REQUEST] = {"srs_request", "SRS request", "36.213 8.2", "36.213 8.2"},
    [VL_DCI_PREAMBLE_INDEX] = {"preamble_index", "Preamble index", "36.321 5.1.2", NULL},
    [VL_DCI_PRACH_MASK_INDEX] = {"prach_mask_index", "PRACH mask index", "36.321 7.3", NULL},
    [VL_DCI_TPMI] = {"tpmi", "TPMI", NULL, NULL},
    [VL_DCI_PMI_CONFIRMATION] = {"pmi_confirmation", "PMI confirmation", NULL, NULL},
    [VL_DCI_DL_POWER_OFFSET] = {"dl_power_offset", "Downlink power offset", "36.213 7.1.5", NULL},
    [VL_DCI_SWAP] = {"swap", "Codeword swap flag", NULL, NULL},
    [VL_DCI_SCRAMBLING_ID] = {"scrambling_id", "Scrambling identity", "36.211 6.10.3.1", NULL},
    [VL_DCI_ANTENNA_PORTS] = {"antenna_ports", "Antenna ports and layers", NULL, NULL},
    [VL_DCI_TB1_MCS] = {"tb1_mcs", "Block 1 MCS", DL_MCS, UL_MCS},
    [VL_DCI_TB1_NDI] = {"tb1_ndi", "Block 1 new data indicator", DL_HARQ, UL_HARQ},
    [VL_DCI_TB1_RV] = {"tb1_rv", "Block 1 redundancy version", "36.212 5.1.4.1.2", NULL},
    [VL_DCI_TB2_MCS] = {"tb2_mcs", "Block 2 MCS", DL_MCS, UL_MCS},
    [VL_DCI_TB2_NDI] = {"tb2_ndi", "Block 2 new data indicator", DL_HARQ, UL_HARQ},
    [VL_DCI_TB2_RV] = {"tb2_rv", "Block 2 redundancy version", "36.212 5.1.4.1.2", NULL},
    [VL_DCI_PRECODING_INFO] = {"precoding_info", "Precoding information", NULL, NULL},
    [VL_DCI_MCCH_CHANGE] = {"mcch_change", "MCCH change notification", "36.331 5.8.1.3", NULL},
    [VL_DCI_RESERVED] = {"reserved", "Reserved", NULL, NULL},
    TPC(1),
    TPC(2),
    TPC(3),
    TPC(4),
    TPC(5),
    TPC(6),
    TPC(7),
    TPC(8),
    TPC(9),
    TPC(10),
    TPC(11),
    TPC(12),
    TPC(13),
    TPC(14),
    TPC(15),
    TPC(16),
    TPC(17),
    TPC(18),
    TPC(19),
    TPC(20),
    TPC(21),
    TPC(22),
    TPC(23),
    TPC(24),
    TPC(25),
    TPC(26),
    TPC(27),
    TPC(28),
    TPC(29),
    TPC(30),
    TPC(31),
    TPC(32),
};

const char *vl_dci_format_name(uint8_t format)
{
    return format < VL_DCI_FORMAT_COUNT ? FORMATS[format].name : NULL;
}

const char *vl_dci_format_clause(uint8_t format)
{
    return format < VL_DCI_FORMAT_COUNT ? FORMATS[format].clause : NULL;
}

const char *vl_rnti_type_name(uint8_t rnti_type)
{
    return rnti_type < VL_RNTI_TYPE_COUNT ? RNTI_TYPES[rnti_type] : NULL;
}

const char *vl_allocation_type_name(uint8_t type)
{
    return type < VL_ALLOCATION_TYPE_COUNT ? ALLOCATION_TYPES[type] : NULL;
}

const char *vl_precoding_scheme_name(uint8_t scheme)
{
    return scheme < VL_PRECODING_SCHEME_COUNT ? PRECODING_SCHEMES[scheme] : NULL;
}

const char *vl_dci_purpose_name(uint8_t purpose)
{
    return purpose < VL_DCI_PURPOSE_COUNT ? PURPOSES[purpose] : NULL;
}

vl_field_name vl_dci_field_name(uint8_t format, uint8_t id)
{
    vl_field_name name = {NULL, NULL, NULL};
    if (id < VL_DCI_FIELD_COUNT) {
        const char *clause = vl_is_uplink(format) ? FIELDS[id].uplink_clause : FIELDS[id].downlink_clause;
        name.key = FIELDS[id].key;
        name.title = FIELDS[id].title;
        name.clause = clause != NULL ? clause : vl_dci_format_clause(format);
    }
    return name;
}
