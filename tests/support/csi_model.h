/* The size of a CSI report from the totals of TS 36.213 Table 7.2.2-3 and the tables of TS 36.212 5.2.2.6, without the
   library: the oracle of tests and of the fuzz harness. */
#ifndef TESTS_CSI_MODEL_H
#define TESTS_CSI_MODEL_H

#include <verilte/csi_types.h>

typedef struct {
    uint32_t k, parts, best_k, best_m;
} model_band;

static inline model_band model_band_of(uint32_t n_rb)
{
    static const model_band rows[] = {{4, 1, 2, 1}, {4, 2, 2, 3}, {6, 3, 3, 5}, {8, 4, 4, 6}};
    return rows[(n_rb > 10) + (n_rb > 26) + (n_rb > 63)];
}

static inline uint32_t model_ceil_div(uint32_t a, uint32_t b)
{
    return (a + b - 1) / b;
}

static inline uint32_t model_bits_for(uint32_t values)
{
    return values <= 1 ? 0 : 32 - (uint32_t)__builtin_clz(values - 1);
}

/* The number of sets of best subbands. */
static inline uint32_t model_selections(uint32_t n_rb)
{
    const model_band band = model_band_of(n_rb);
    uint32_t row[VL_CSI_MAX_SELECTED + 1] = {1};
    for (uint32_t n = 0; n < model_ceil_div(n_rb, band.best_k); n++) {
        for (uint32_t k = VL_CSI_MAX_SELECTED; k > 0; k--) {
            row[k] += row[k - 1];
        }
    }
    return row[band.best_m];
}

static inline uint32_t model_aperiodic_size(vl_csi_config c)
{
    static const uint32_t i1[] = {4, 4, 2, 2, 2, 2, 2, 0};
    static const uint32_t i2[] = {4, 4, 4, 3, 0, 0, 0, 0};
    const uint32_t n = model_ceil_div(c.n_rb_dl, model_band_of(c.n_rb_dl).k);
    const uint32_t positions = model_bits_for(model_selections(c.n_rb_dl));
    const uint32_t words = c.rank > 1 ? 2 : 1;
    const uint32_t first = c.ports == 8 ? i1[c.rank - 1] : 0;
    const uint32_t few_ports = c.ports == 2 ? 3 - words : 4;
    const uint32_t pmi = c.ports == 8 ? i2[c.rank - 1] : few_ports;
    switch (c.mode) {
    case VL_CSI_MODE_1_2:
        return 4 * words + first + n * pmi;
    case VL_CSI_MODE_2_0:
        return 6 + positions;
    case VL_CSI_MODE_2_2:
        return 6 * words + positions + first + 2 * pmi;
    case VL_CSI_MODE_3_0:
        return 4 + 2 * n;
    default:
        return (4 + 2 * n) * words + first + pmi;
    }
}

/* For a configuration that exists, with its defaults filled in. */
static inline uint32_t model_report_size(vl_csi_config c)
{
    static const uint32_t by_rank[VL_CSI_TYPE_COUNT][8] = {
        [VL_CSI_TYPE_1A] = {8, 9, 9, 9, 7, 7, 7, 7},    [VL_CSI_TYPE_2] = {8, 11, 11, 11},
        [VL_CSI_TYPE_2A] = {4, 4, 2, 2, 2, 2, 2, 0},    [VL_CSI_TYPE_2B] = {8, 11, 11, 10, 7, 7, 7, 7},
        [VL_CSI_TYPE_2C] = {8, 11, 11, 11, 9, 9, 9, 7}, [VL_CSI_TYPE_4] = {4, 4, 4, 4, 4, 4, 4, 4}};
    const model_band band = model_band_of(c.n_rb_dl);
    const uint32_t label = model_bits_for(model_ceil_div(c.n_rb_dl, band.k * band.parts));
    const uint32_t listed = by_rank[c.type][c.rank - 1];
    switch (c.type) {
    case VL_CSI_APERIODIC:
        return model_aperiodic_size(c);
    case VL_CSI_TYPE_1:
        return (c.mode == VL_CSI_MODE_2_1 && c.rank > 1 ? 7 : 4) + label;
    case VL_CSI_TYPE_1A:
        return listed + label;
    case VL_CSI_TYPE_2:
        return c.ports == 4 ? listed : 4U + 2U * c.rank;
    case VL_CSI_TYPE_3:
        return model_bits_for(c.max_layers);
    case VL_CSI_TYPE_5:
        return c.max_layers == 2 ? 4 : 5;
    case VL_CSI_TYPE_6:
        return model_bits_for(c.max_layers) + 1;
    default:
        return listed;
    }
}

#endif
