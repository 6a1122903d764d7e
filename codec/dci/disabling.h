/* Which transport blocks of a two-block format are switched off. */
#ifndef VL_DCI_DISABLING_H
#define VL_DCI_DISABLING_H

#include <verilte/dci_types.h>

/* The fields of the second block lie this far after those of the first. */
enum { VL_BLOCK_STRIDE = VL_DCI_TB2_MCS - VL_DCI_TB1_MCS };

/* `n_prb` counts in format 4 only. */
/*@ requires \valid_read(msg) && 0 <= block <= 1;
    assigns \nothing;
    ensures \result <==> ReadsDisabled(format, n_prb, msg->field[McsField(block)], msg->field[RvField(block)]); */
bool vl_dci_block_disabled(int32_t format, uint32_t n_prb, const vl_msg *msg, int32_t block);

#endif
