/* Words for the constants of csi_types.h. */
#include <stddef.h>
#include <verilte/csi.h>

#include "csi/classes.h"

static const char *const MODES[VL_CSI_MODE_COUNT] = {"1-0", "1-1", "1-2", "2-0", "2-1", "2-2", "3-0", "3-1"};
static const char *const TYPES[VL_CSI_APERIODIC] = {"1", "1a", "2", "2a", "2b", "2c", "3", "4", "5", "6"};

const char *vl_csi_mode_name(uint8_t mode)
{
    return mode < VL_CSI_MODE_COUNT ? MODES[mode] : NULL;
}

const char *vl_csi_type_name(uint8_t type)
{
    return type < VL_CSI_APERIODIC ? TYPES[type] : NULL;
}

/* A list is under its first id. */
static const vl_field_name FIELDS[VL_CSI_FIELD_COUNT] = {
    [VL_CSI_RI] = {"ri", "Rank indication", "36.212 5.2.2.6"},
    [VL_CSI_PTI] = {"pti", "Precoder type indication", "36.213 7.2.2"},
    [VL_CSI_RI_FIRST_PMI] = {"ri_first_pmi", "RI and first PMI", "36.213 7.2.2"},
    [VL_CSI_WIDEBAND_CQI_0] = {"wideband_cqi", "Wideband CQI", "36.213 7.2.3"},
    [VL_CSI_SUBBAND_CQI] = {"subband_cqi", "Subband CQI", "36.213 7.2.3"},
    [VL_CSI_SPATIAL_DIFFERENTIAL_CQI] = {"spatial_differential_cqi", "Spatial differential CQI", "36.213 7.2"},
    [VL_CSI_DIFFERENTIAL_CQI_0] = {"subband_differential_cqi", "Subband differential CQI", "36.213 7.2.1"},
    [VL_CSI_WIDEBAND_CQI_1] = {"wideband_cqi_cw1", "Wideband CQI, codeword 1", "36.213 7.2.3"},
    [VL_CSI_DIFFERENTIAL_CQI_1] = {"subband_differential_cqi_cw1", "Subband differential CQI, codeword 1",
                                   "36.213 7.2.1"},
    [VL_CSI_POSITIONS] = {"subband_positions", "Positions of the selected subbands", "36.213 7.2.1"},
    [VL_CSI_FIRST_PMI] = {"first_pmi", "First PMI", "36.213 7.2.4"},
    [VL_CSI_WIDEBAND_PMI] = {"pmi", "Wideband PMI", "36.213 7.2.4"},
    [VL_CSI_SUBBAND_PMI] = {"subband_pmi", "Subband PMI", "36.213 7.2.4"},
    [VL_CSI_SUBBAND_LABEL] = {"subband_label", "Subband label", "36.213 7.2.2"},
};

/*@ requires 0 <= id < VL_CSI_FIELD_COUNT;
    assigns \nothing;
    ensures 0 <= \result <= id; */
static int32_t first_of_list(int32_t id)
{
    int32_t first = id;
    /*@ loop invariant 0 <= first <= id;
        loop assigns first;
        loop variant first; */
    while (first > 0 && FIELDS[first].key == NULL) {
        first--;
    }
    return first;
}

vl_field_name vl_csi_field_name(const vl_csi_codec *codec, uint8_t id)
{
    vl_field_name name = {NULL, NULL, NULL};
    if (id >= VL_CSI_FIELD_COUNT) {
        return name;
    }
    const vl_csi_config c = codec->config;
    const bool by_codeword = c.type == VL_CSI_APERIODIC && vl_is_pmi_mode(c.mode);
    const int32_t first = first_of_list(id);
    name = FIELDS[first];
    if (by_codeword && first == VL_CSI_WIDEBAND_CQI_0) {
        name.key = "wideband_cqi_cw0";
        name.title = "Wideband CQI, codeword 0";
    } else if (by_codeword && first == VL_CSI_DIFFERENTIAL_CQI_0) {
        name.key = "subband_differential_cqi_cw0";
        name.title = "Subband differential CQI, codeword 0";
    } else if (c.mode == VL_CSI_MODE_2_2 && first == VL_CSI_WIDEBAND_PMI) {
        name.key = "wideband_pmi";
    }
    return name;
}
