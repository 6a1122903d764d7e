/* Channel state information. The predicates in the contracts are defined in spec/. */
#ifndef VERILTE_CSI_H
#define VERILTE_CSI_H

#include <verilte/bits.h>
#include <verilte/csi_types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Checks a configuration and lays out its fields. [REQ-CSI-CONFIG] [REQ-CSI-FIELDS] */
/*@ requires \valid(codec) && \valid_read(config);
    assigns *codec;
    behavior accepted:
      assumes CsiConfig(CsiDefaults(*config));
      ensures \result == VL_OK && codec->config == CsiDefaults(\old(*config)) && CsiCodec(codec);
    behavior refused:
      assumes !CsiConfig(CsiDefaults(*config));
      assigns \nothing;
      ensures \result != VL_OK; */
vl_status vl_csi_init(vl_csi_codec *codec, const vl_csi_config *config);

/** The subbands that the report speaks of. TS 36.213 7.2.1, 7.2.2. [REQ-CSI-SUBBANDS] */
/*@ requires CsiConfigured(codec);
    assigns \nothing;
    ensures SubbandsOf(codec->config, \result); */
vl_csi_subbands vl_csi_subbands_of(const vl_csi_codec *codec);

/** The resource blocks of one subband; none beyond the last. [REQ-CSI-SUBBANDS] */
/*@ requires CsiConfigured(codec);
    assigns \nothing;
    ensures \forall integer prb; BitAt(\result, prb) <==> InSubband(codec->config, subband, prb); */
vl_rb_set vl_csi_subband_prbs(const vl_csi_codec *codec, uint8_t subband);

/** The subbands that a positions index names, in aperiodic mode 2-0 or 2-2. TS 36.213 7.2.1. [REQ-CSI-POSITIONS] */
/*@ requires CsiConfigured(codec) && \valid(selection) && \separated(selection, codec);
    assigns *selection;
    behavior named:
      assumes IsPositions(codec->config, positions);
      ensures \result == VL_OK && Selects(\old(codec->config), positions, *selection);
    behavior refused:
      assumes !IsPositions(codec->config, positions);
      assigns \nothing;
      ensures \result != VL_OK; */
vl_status vl_csi_selection_of(const vl_csi_codec *codec, uint32_t positions, vl_csi_selection *selection);

/** The positions index that names these subbands. [REQ-CSI-POSITIONS] */
/*@ requires CsiConfigured(codec) && \valid(positions) && \separated(positions, codec);
    assigns *positions;
    behavior named:
      assumes IsSelection(codec->config, selection);
      ensures \result == VL_OK && IsPositions(codec->config, *positions) && Selects(codec->config, *positions, selection);
    behavior refused:
      assumes !IsSelection(codec->config, selection);
      assigns \nothing;
      ensures \result != VL_OK; */
vl_status vl_csi_positions_of(const vl_csi_codec *codec, vl_csi_selection selection, uint32_t *positions);

/** Rank, subbands and precoders. VL_VALUE_TOO_WIDE if the report could not be packed. [REQ-CSI-RANK] [REQ-CSI-PMI] */
/*@ requires CsiCodec(codec) && \valid_read(msg) && \valid(info) && \separated(info, codec) && \separated(info, msg);
    assigns *info;
    behavior interpreted:
      assumes AllFit(&codec->layout, msg);
      ensures \result == VL_OK && Reports{Pre}(*info, \old(codec->config), msg);
    behavior refused:
      assumes !AllFit(&codec->layout, msg);
      assigns \nothing;
      ensures \result == VL_VALUE_TOO_WIDE; */
vl_status vl_csi_interpret(const vl_csi_codec *codec, const vl_msg *msg, vl_csi_info *info);

/** The codebook index that a report gives for one resource block, or VL_CSI_NONE. Safe for any `info`.
    TS 36.212 5.3.3.1.5. [REQ-CSI-PMI] */
/*@ requires \valid_read(info);
    assigns \nothing;
    ensures \result == IndexAt(*info, prb); */
uint8_t vl_csi_index_at(const vl_csi_info *info, uint8_t prb);

/** The CQI of codeword 0 or 1 for VL_CSI_WIDEBAND, VL_CSI_SELECTED, or a subband of mode 3-0 or 3-1.
    VL_VALUE_TOO_WIDE, VL_NOT_IN_REPORT, or VL_NO_SUCH_CQI for a difference that leads out of 0 to 15. [REQ-CSI-CQI] */
/*@ requires CsiCodec(codec) && \valid_read(msg) && \valid(range) && \separated(range, codec) && \separated(range, msg);
    assigns range->least, range->most;
    behavior given:
      assumes AllFit(&codec->layout, msg) && GivesCqi(codec->config, msg, codeword, where);
      ensures \result == VL_OK && range->least == \old(LeastCqi(codec->config, msg, codeword, where));
      ensures range->most == \old(MostCqi(codec->config, msg, codeword, where));
    behavior refused:
      assumes !AllFit(&codec->layout, msg) || !GivesCqi(codec->config, msg, codeword, where);
      assigns \nothing;
      ensures \result != VL_OK; */
vl_status vl_csi_cqi(const vl_csi_codec *codec, const vl_msg *msg, uint8_t codeword, uint8_t where,
                     vl_cqi_range *range);

/** Joins the payloads of 1 to 5 cells, given in rising order of cell index. TS 36.212 5.2.2.6. [REQ-CSI-JOIN] */
/*@ requires \valid_read(cells + (0 .. count - 1)) && \valid(joined) && \separated(joined, cells + (0 .. count - 1));
    assigns joined->size, joined->bits[0 .. VL_CSI_MAX_CELLS * VL_MAX_BITS - 1];
    behavior joined:
      assumes Joinable(cells, count);
      ensures \result == VL_OK && Joins(cells, count, joined);
    behavior refused:
      assumes !Joinable(cells, count);
      assigns \nothing;
      ensures \result != VL_OK; */
vl_status vl_csi_join(const vl_payload *cells, uint8_t count, vl_csi_joined *joined);

/** The reverse. The caller sets the `size` of each cell, to that of its layout, and gets its `bits`. [REQ-CSI-JOIN] */
/*@ requires \valid_read(joined) && \valid(cells + (0 .. count - 1)) && \separated(joined, cells + (0 .. count - 1));
    assigns cells[0 .. count - 1].bits;
    behavior split:
      assumes Joinable(cells, count) && joined->size == Start(cells, count);
      ensures \result == VL_OK && Joins(cells, count, joined);
      ensures \forall integer i; 0 <= i < count ==> ZeroFrom(cells[i].bits, cells[i].size);
    behavior refused:
      assumes !Joinable(cells, count) || joined->size != Start(cells, count);
      assigns \nothing;
      ensures \result != VL_OK; */
vl_status vl_csi_split(const vl_csi_joined *joined, vl_payload *cells, uint8_t count);

/** "1-0", "3-1" and so on; NULL for a value that is no mode. [REQ-API-NAMES] */
/*@ assigns \nothing; */
const char *vl_csi_mode_name(uint8_t mode);

/** "1", "1a" and so on; NULL from VL_CSI_APERIODIC on. [REQ-API-NAMES] */
/*@ assigns \nothing; */
const char *vl_csi_type_name(uint8_t type);

/** A field's key, title and clause, which a list's ids share. All three are NULL for an unknown id. [REQ-API-NAMES] */
/*@ requires CsiConfigured(codec);
    assigns \nothing; */
vl_field_name vl_csi_field_name(const vl_csi_codec *codec, uint8_t id);

#ifdef __cplusplus
}
#endif
#endif
