/* Subbands and bandwidth parts. TS 36.213 Tables 7.2.1-3, 7.2.1-5 and 7.2.2-2. [REQ-CSI-SUBBANDS] */
#ifndef VL_CSI_SUBBANDS_H
#define VL_CSI_SUBBANDS_H

#include <verilte/csi_types.h>

enum { VL_FEWEST_RB_FOR_SUBBANDS = 8 };

/*@ requires CsiConfig(c);
    assigns \nothing;
    ensures SubbandsOf(c, \result);
    ensures BestM(c) ? BestMOf(SubbandCount(c), SelectedCount(c)) : 0 <= SubbandCount(c) <= VL_CSI_MAX_LIST; */
vl_csi_subbands vl_subbands(vl_csi_config c);

/* -1 if `size` is not that of a subband. */
/*@ requires 0 <= prb;
    assigns \nothing;
    ensures \result == SubbandOf(size, prb); */
int32_t vl_subband_of(int32_t size, int32_t prb);

/*@ assigns \nothing;
    ensures \result == PartCount(n_rb); */
int32_t vl_part_count(int32_t n_rb);

/*@ requires CsiConfig(c) && Labelled(c) && 0 <= part < PartCount(c.n_rb_dl);
    assigns \nothing;
    ensures \result == PartSize(c, part) && 1 <= \result <= 4; */
int32_t vl_part_size(vl_csi_config c, int32_t part);

/*@ requires CsiConfig(c) && Labelled(c) && 0 <= part < PartCount(c.n_rb_dl);
    assigns \nothing;
    ensures \result == PartStart(c, part) && 0 <= \result <= 12; */
int32_t vl_part_start(vl_csi_config c, int32_t part);

#endif
