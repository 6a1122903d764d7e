#include "csi/meaning.h"

#include "csi/info.h"
#include "csi/msg.h"

/* TS 36.213 Table 7.2.3-1. */
static void add_cqi_index(phrase *text, uint32_t cqi)
{
    static const uint16_t rates[] = {0, 78, 120, 193, 308, 449, 602, 378, 490, 616, 466, 567, 666, 772, 873, 948};
    if (cqi == 0) {
        phrase_add(text, "out of range");
        return;
    }
    const char *above_qpsk = cqi <= 9 ? "16QAM" : "64QAM";
    phrase_add(text, "%s, code rate %u/1024", cqi <= 6 ? "QPSK" : above_qpsk, rates[cqi]);
}

static void add_span(phrase *text, const csi_cell *cell, uint8_t subband)
{
    const prb_span span = csi_subband_span(cell, subband);
    phrase_add(text, "%u", span.first);
    if (span.last > span.first) {
        phrase_add(text, "-%u", span.last);
    }
}

static void add_range(phrase *text, const csi_cell *cell, uint8_t codeword, uint8_t where)
{
    vl_cqi_range range;
    if (vl_csi_cqi(&cell->setup.codec, &cell->msg, codeword, where, &range) != VL_OK) {
        phrase_add(text, "no CQI of 0 to 15");
        return;
    }
    phrase_add(text, "CQI %u", range.least);
    if (range.most > range.least) {
        phrase_add(text, " to %u", range.most);
    }
}

static void add_selection(phrase *text, const csi_cell *cell)
{
    const vl_csi_selection *selection = &cell->info.selection;
    if (selection->count == 0) {
        phrase_add(text, "names no subband");
        return;
    }
    phrase_add(text, "subband%s", plural(selection->count));
    for (uint8_t i = 0; i < selection->count; i++) {
        phrase_add(text, "%s %u", i > 0 ? "," : "", selection->subbands[i]);
    }
    phrase_add(text, ": PRBs");
    for (uint8_t i = 0; i < selection->count; i++) {
        phrase_add(text, "%s ", i > 0 ? "," : "");
        add_span(text, cell, selection->subbands[i]);
    }
}

static void add_index(phrase *text, const csi_cell *cell, uint8_t index)
{
    phrase_add(text, cell->info.ports == 8 ? "i2 = %u" : "codebook index %u", index);
}

static void add_rank(phrase *text, const vl_csi_info *info)
{
    if (info->rank == 0) {
        phrase_add(text, "reserved");
        return;
    }
    phrase_add(text, "rank %u", info->rank);
    if (info->first_index != VL_CSI_NONE) {
        phrase_add(text, ", i1 = %u", info->first_index);
    }
}

/* A field that is for one subband of a list, or else for the selected subbands. */
static void add_subband_field(phrase *text, const csi_cell *cell, uint8_t id)
{
    const uint8_t subband = csi_list_place(&cell->setup.codec, id);
    const bool listed = subband != VL_CSI_NONE;
    if (listed) {
        phrase_add(text, "PRBs ");
        add_span(text, cell, subband);
    } else {
        phrase_add(text, "selected");
    }
    phrase_add(text, ": ");
    if (id >= VL_CSI_SUBBAND_PMI) {
        add_index(text, cell, listed ? cell->info.subband_index[subband] : cell->info.selected_index);
    } else {
        add_range(text, cell, id >= VL_CSI_DIFFERENTIAL_CQI_1, listed ? subband : (uint8_t)VL_CSI_SELECTED);
    }
}

phrase csi_meaning_of_field(const csi_cell *cell, uint8_t id)
{
    const uint32_t value = cell->msg.field[id];
    phrase text = {0};
    switch (id) {
    case VL_CSI_RI:
    case VL_CSI_RI_FIRST_PMI:
        add_rank(&text, &cell->info);
        break;
    case VL_CSI_PTI:
        phrase_add(&text, "types %s follow", value == 0 ? "2a and 2b" : "2b and 1a");
        break;
    case VL_CSI_WIDEBAND_CQI_0:
    case VL_CSI_WIDEBAND_CQI_1:
    case VL_CSI_SUBBAND_CQI:
        add_cqi_index(&text, value);
        break;
    case VL_CSI_SPATIAL_DIFFERENTIAL_CQI:
        phrase_add(&text, "codeword 1: ");
        add_range(&text, cell, 1, cell->info.subbands.count > 0 ? VL_CSI_SELECTED : VL_CSI_WIDEBAND);
        break;
    case VL_CSI_POSITIONS:
    case VL_CSI_SUBBAND_LABEL:
        if (id == VL_CSI_SUBBAND_LABEL && !cell->setup.codec.config.bandwidth_part_known) {
            phrase_add(&text, "within its part; --band-part places it");
        } else {
            add_selection(&text, cell);
        }
        break;
    case VL_CSI_FIRST_PMI:
        phrase_add(&text, "i1 = %u", cell->info.first_index);
        break;
    case VL_CSI_WIDEBAND_PMI:
        add_index(&text, cell, cell->info.wideband_index);
        break;
    default:
        add_subband_field(&text, cell, id);
    }
    return text;
}
