#include "csi/cqi.h"

#include <verilte/csi.h>

#include "bits/word.h"
#include "csi/classes.h"
#include "csi/subbands.h"
#include "csi/widths.h"

/* An offset that is open at one end reaches across all the CQIs. */
enum { HIGHEST_CQI = 15, OPEN = HIGHEST_CQI };

typedef struct {
    int16_t least, most;
} offsets;

/* Table 7.2-2, negated: it gives codeword 0 less codeword 1. */
static const offsets SPATIAL[8] = {{0, 0}, {-1, -1}, {-2, -2}, {-OPEN, -3}, {4, OPEN}, {3, 3}, {2, 2}, {1, 1}};
/* Table 7.2.1-2. */
static const offsets LISTED[4] = {{0, 0}, {1, 1}, {2, OPEN}, {-OPEN, -1}};
/* Table 7.2.1-4. */
static const offsets BEST_M[4] = {{-OPEN, 1}, {2, 2}, {3, 3}, {4, OPEN}};

/*@ requires CsiConfig(c);
    assigns \nothing;
    ensures \result <==> HasCqi(c, codeword, where); */
static bool has_cqi(vl_csi_config c, int32_t codeword, int32_t where)
{
    if (codeword != 0 && (codeword != 1 || !vl_has_two_cqis(c))) {
        return false;
    }
    if (where == VL_CSI_WIDEBAND) {
        return vl_has_wideband_cqi(c);
    }
    if (where == VL_CSI_SELECTED) {
        return vl_is_best_m(c) || vl_is_labelled(c);
    }
    return vl_lists_cqi(c) && where < vl_subbands(c).count;
}

/*@ assigns \nothing;
    ensures \result == BaseField(c, codeword); */
static int32_t base_field(vl_csi_config c, int32_t codeword)
{
    if (vl_is_labelled(c)) {
        return VL_CSI_SUBBAND_CQI;
    }
    return c.type == VL_CSI_APERIODIC && codeword == 1 ? VL_CSI_WIDEBAND_CQI_1 : VL_CSI_WIDEBAND_CQI_0;
}

/*@ requires 0 <= where;
    assigns \nothing;
    ensures \result == OffsetField(c, codeword, where); */
static int32_t offset_field(vl_csi_config c, int32_t codeword, int32_t where)
{
    if (c.type != VL_CSI_APERIODIC) {
        return VL_CSI_SPATIAL_DIFFERENTIAL_CQI;
    }
    const int32_t list = codeword == 0 ? VL_CSI_DIFFERENTIAL_CQI_0 : VL_CSI_DIFFERENTIAL_CQI_1;
    return where < VL_CSI_MAX_LIST ? list + where : list;
}

/*@ requires 0 <= value < (c.type == VL_CSI_APERIODIC ? 4 : 8);
    assigns \nothing;
    ensures \result.least == LeastOffset(c, codeword, where, value) && -OPEN <= \result.least <= OPEN;
    ensures \result.most == MostOffset(c, codeword, where, value) && -OPEN <= \result.most <= OPEN; */
static offsets offsets_of(vl_csi_config c, int32_t codeword, int32_t where, int32_t value)
{
    const offsets none = {0, 0};
    if (c.type != VL_CSI_APERIODIC) {
        return codeword == 0 ? none : SPATIAL[value];
    }
    if (where == VL_CSI_WIDEBAND) {
        return none;
    }
    return where == VL_CSI_SELECTED ? BEST_M[value] : LISTED[value];
}

/* `least` is above `most` if no CQI is left. */
/*@ requires CsiConfig(c) && 0 <= where && \valid_read(msg) && SentFits(c, msg);
    assigns \nothing;
    ensures \result.least == LeastCqi(c, msg, codeword, where) && 0 <= \result.least;
    ensures \result.most == MostCqi(c, msg, codeword, where) && \result.most <= HIGHEST_CQI; */
static offsets bounds_of(vl_csi_config c, const vl_msg *msg, int32_t codeword, int32_t where)
{
    const int32_t base = vl_csi_sent(c, msg, base_field(c, codeword));
    const offsets offset = offsets_of(c, codeword, where, vl_csi_sent(c, msg, offset_field(c, codeword, where)));
    const offsets bounds = {(int16_t)vl_max(0, base + offset.least), (int16_t)vl_min(HIGHEST_CQI, base + offset.most)};
    return bounds;
}

vl_status vl_csi_cqi(const vl_csi_codec *codec, const vl_msg *msg, uint8_t codeword, uint8_t where, vl_cqi_range *range)
{
    const vl_csi_config c = codec->config;
    if (vl_first_misfit(&codec->layout, msg) < codec->layout.count) {
        return VL_VALUE_TOO_WIDE;
    }
    if (!has_cqi(c, codeword, where)) {
        return VL_NOT_IN_REPORT;
    }
    //@ ghost sent_fields_fit(codec, msg);
    const offsets bounds = bounds_of(c, msg, codeword, where);
    if (bounds.least > bounds.most) {
        return VL_NO_SUCH_CQI;
    }
    range->least = (uint8_t)bounds.least;
    range->most = (uint8_t)bounds.most;
    return VL_OK;
}

/*@ requires CsiConfig(c) && 0 <= where && \valid_read(msg) && SentFits(c, msg);
    assigns \nothing; */
static bool strays(vl_csi_config c, const vl_msg *msg, int32_t codeword, int32_t where)
{
    if (!has_cqi(c, codeword, where)) {
        return false;
    }
    const offsets bounds = bounds_of(c, msg, codeword, where);
    return bounds.least > bounds.most;
}

uint8_t vl_stray_cqi(vl_csi_config c, const vl_msg *msg)
{
    /* For each codeword: the subbands of a list, then the selected ones, then the whole band. */
    enum { PLACES = VL_CSI_MAX_LIST + 2 };
    /*@ loop invariant 0 <= i <= 2 * PLACES;
        loop assigns i;
        loop variant 2 * PLACES - i; */
    for (int32_t i = 0; i < 2 * PLACES; i++) {
        const int32_t place = i % PLACES;
        const int32_t where = place < VL_CSI_MAX_LIST ? place : VL_CSI_SELECTED + place - VL_CSI_MAX_LIST;
        if (strays(c, msg, i / PLACES, where)) {
            return (uint8_t)offset_field(c, i / PLACES, where);
        }
    }
    return VL_NO_FIELD;
}
