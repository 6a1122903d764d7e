#include "support/dci_model.h"

static uint32_t greater(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static uint32_t bits_if(bool present, uint32_t width)
{
    return present ? width : 0;
}

uint32_t model_bits_for(uint32_t values)
{
    uint32_t bits = 0;
    while ((1U << bits) < values) {
        bits++;
    }
    return bits;
}

uint32_t model_binomial(uint32_t n, uint32_t k)
{
    uint32_t value = n >= k;
    for (uint32_t i = 0; i < k && value > 0; i++) {
        value = value * (n - i) / (i + 1);
    }
    return value;
}

char model_subframe(uint32_t tdd_config, uint32_t subframe)
{
    static const char *const frames[] = {"DSUUUDSUUU", "DSUUDDSUUD", "DSUDDDSUDD", "DSUUUDDDDD",
                                         "DSUUDDDDDD", "DSUDDDDDDD", "DSUUUDSUUD"};
    return frames[tdd_config][subframe];
}

char model_search_spaces(uint32_t rnti_type, uint32_t format)
{
    /* Formats 0, 1, 1A, 1B, 1C, 1D, 2, 2A, 2B, 2C, 3, 3A and 4. */
    static const char *const spaces[] = {
        [VL_RNTI_C] = "bubu-uuuuu--u",         [VL_RNTI_SPS_C] = "bub---uuuu---",
        [VL_RNTI_TEMP_C] = "cub----------",    [VL_RNTI_SI] = "--c-c--------",
        [VL_RNTI_P] = "--c-c--------",         [VL_RNTI_RA] = "--c-c--------",
        [VL_RNTI_TPC_PUCCH] = "----------cc-", [VL_RNTI_TPC_PUSCH] = "----------cc-",
        [VL_RNTI_M] = "----c--------",
    };
    return spaces[rnti_type][format];
}

uint32_t model_rbg_size(uint32_t n_rb)
{
    return 1U + (n_rb > 10) + (n_rb > 26) + (n_rb > 63);
}

uint32_t model_rbg_count(uint32_t n_rb)
{
    return (n_rb + model_rbg_size(n_rb) - 1) / model_rbg_size(n_rb);
}

uint32_t model_riv(uint32_t n_rb, uint32_t start, uint32_t length)
{
    return length - 1 <= n_rb / 2 ? n_rb * (length - 1) + start : n_rb * (n_rb - length + 1) + (n_rb - 1 - start);
}

uint32_t model_riv_width(uint32_t n_rb)
{
    return model_bits_for(n_rb * (n_rb + 1) / 2);
}

uint32_t model_1c_step(uint32_t n_rb)
{
    return n_rb < 50 ? 2 : 4;
}

uint32_t model_cluster_width(uint32_t n_rb)
{
    return model_bits_for(model_binomial(model_rbg_count(n_rb) + 1, 4));
}

static uint32_t gap_size(uint32_t n_rb, uint32_t gap)
{
    static const uint32_t from_bandwidth[][3] = {{80, 48, 16}, {64, 32, 16}, {50, 27, 9}, {45, 27, 0},
                                                 {27, 18, 0},  {20, 12, 0},  {12, 8, 0},  {11, 4, 0}};
    for (uint32_t row = 0; row < 8; row++) {
        if (n_rb >= from_bandwidth[row][0]) {
            return from_bandwidth[row][gap];
        }
    }
    return (n_rb + 1) / 2;
}

static uint32_t vrb_count(uint32_t n_rb, uint32_t gap)
{
    const uint32_t n_gap = gap_size(n_rb, gap);
    if (gap == 1) {
        return 2 * (n_gap < n_rb - n_gap ? n_gap : n_rb - n_gap);
    }
    return n_gap == 0 ? 0 : n_rb / (2 * n_gap) * 2 * n_gap;
}

/* Writes one unit row by row into four columns, around the nulls, and reads it column by column. */
static void interleave(uint32_t unit, uint32_t p, uint32_t place_of[VL_MAX_RB])
{
    enum { NULL_CELL = 255 };
    const uint32_t rows = (unit + 4 * p - 1) / (4 * p) * p;
    const uint32_t rows_with_nulls = (4 * rows - unit) / 2;
    uint32_t matrix[VL_MAX_RB][4];
    uint32_t written = 0;
    for (uint32_t row = 0; row < rows; row++) {
        for (uint32_t column = 0; column < 4; column++) {
            matrix[row][column] = column % 2 == 1 && row >= rows - rows_with_nulls ? NULL_CELL : written++;
        }
    }
    uint32_t read = 0;
    for (uint32_t column = 0; column < 4; column++) {
        for (uint32_t row = 0; row < rows; row++) {
            if (matrix[row][column] != NULL_CELL) {
                place_of[matrix[row][column]] = read++;
            }
        }
    }
}

model_vrb_map model_distributed(uint32_t n_rb, uint32_t gap)
{
    model_vrb_map map = {.count = vrb_count(n_rb, gap)};
    const uint32_t n_gap = gap_size(n_rb, gap);
    const uint32_t unit = gap == 1 ? map.count : 2 * n_gap;
    if (unit == 0) {
        return map;
    }
    uint32_t place_of[VL_MAX_RB] = {0};
    interleave(unit, model_rbg_size(n_rb), place_of);
    for (uint32_t vrb = 0; vrb < map.count; vrb++) {
        for (uint32_t slot = 0; slot < 2; slot++) {
            const uint32_t place = (place_of[vrb % unit] + slot * unit / 2) % unit + vrb / unit * unit;
            map.prb[slot][vrb] = place < unit / 2 ? place : place + n_gap - unit / 2;
        }
    }
    return map;
}

static bool ambiguous(uint32_t size)
{
    return size == 12 || size == 14 || size == 16 || size == 20 || size == 24 || size == 26 || size == 32 ||
           size == 40 || size == 44 || size == 56;
}

/* The information bits of each format, before padding. */
static uint32_t information_bits(const vl_dci_config *config, uint32_t format, bool ue_space)
{
    const bool tdd = config->duplex == VL_TDD;
    const bool four_ports = config->ports == 4;
    const uint32_t dl = config->n_rb_dl;
    const uint32_t ul = config->n_rb_ul;
    const uint32_t cif = bits_if(ue_space && config->carrier_indicator, 3);
    const uint32_t srs = bits_if(ue_space && config->srs_request, 1);
    const uint32_t bitmap = bits_if(dl > 10, 1) + model_rbg_count(dl);
    const uint32_t tpc_harq_dai = 2 + 3 + bits_if(tdd, 1 + 2);
    const uint32_t tpc_shift_dai_csi = 2 + 3 + bits_if(tdd, 2) + 1 + bits_if(ue_space && config->csi_request_2bit, 1);
    const uint32_t block = 5 + 1 + 2;
    const uint32_t compact = cif + 1 + model_riv_width(dl) + block + tpc_harq_dai;
    const uint32_t two_blocks = cif + bitmap + tpc_harq_dai + 2 * block;
    switch (format) {
    case VL_DCI_0:
        return cif + 1 + 1 + model_riv_width(ul) + 5 + 1 + tpc_shift_dai_csi + srs + bits_if(ul <= dl, 1);
    case VL_DCI_1:
        return cif + bitmap + block + tpc_harq_dai;
    case VL_DCI_1A:
        return 1 + compact + srs;
    case VL_DCI_1B:
    case VL_DCI_1D:
        return compact + (four_ports ? 4 : 2) + 1;
    case VL_DCI_1C:
        return bits_if(dl >= 50, 1) + model_riv_width(vrb_count(dl, 1) / model_1c_step(dl)) + 5;
    case VL_DCI_2:
        return two_blocks + 1 + (four_ports ? 6 : 3);
    case VL_DCI_2A:
        return two_blocks + 1 + bits_if(four_ports, 2);
    case VL_DCI_2B:
        return two_blocks + 1 + bits_if(tdd, srs);
    case VL_DCI_2C:
        return two_blocks + 3 + bits_if(tdd, srs);
    default:
        return cif + greater(model_riv_width(ul), model_cluster_width(ul)) + tpc_shift_dai_csi + 2 + 1 + 2 * (5 + 1) +
               (config->ue_ports == 4 ? 6 : 3);
    }
}

static uint32_t size_of_1a(const vl_dci_config *config, bool ue_space)
{
    const uint32_t size = greater(information_bits(config, VL_DCI_1A, ue_space),
                                  bits_if(!config->no_uplink, information_bits(config, VL_DCI_0, ue_space)));
    return size + bits_if(ambiguous(size), 1);
}

/* Formats 1, 1B, 1D and 2 to 2C, which only the UE-specific space has. */
static uint32_t size_of_mode_format(const vl_dci_config *config, uint32_t format)
{
    uint32_t size = information_bits(config, format, true);
    if (format >= VL_DCI_2) {
        return size + bits_if(ambiguous(size), 1);
    }
    while (ambiguous(size) || size == size_of_1a(config, true)) {
        size++;
    }
    return size;
}

static uint32_t size_of_4(const vl_dci_config *config)
{
    static const uint32_t format_of_mode[] = {VL_DCI_1,  VL_DCI_1, VL_DCI_2A, VL_DCI_2, VL_DCI_1D,
                                              VL_DCI_1B, VL_DCI_1, VL_DCI_2B, VL_DCI_2C};
    const uint32_t other = format_of_mode[config->transmission_mode - 1];
    const uint32_t size = information_bits(config, VL_DCI_4, true);
    return size + bits_if(other != VL_DCI_1B && other != VL_DCI_1D && size == size_of_mode_format(config, other), 1);
}

uint32_t model_size(const vl_dci_config *config)
{
    switch (config->format) {
    case VL_DCI_0:
    case VL_DCI_1A:
        return size_of_1a(config, config->search_space == VL_SPACE_UE);
    case VL_DCI_1C:
        return information_bits(config, VL_DCI_1C, false);
    case VL_DCI_3:
    case VL_DCI_3A:
        return size_of_1a(config, false);
    case VL_DCI_4:
        return size_of_4(config);
    default:
        return size_of_mode_format(config, config->format);
    }
}
