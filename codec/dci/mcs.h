/* What a modulation and coding scheme gives a transport block. */
#ifndef VL_DCI_MCS_H
#define VL_DCI_MCS_H

#include <verilte/dci_types.h>

/* Fills in the modulation order and the size of an enabled block, and in the uplink its redundancy version.
   `n_prb` and `block.layers` are 0 where they are not known. [REQ-TB-MCS] [REQ-TB-SIZE] */
/*@ requires Config(c) && block.mcs <= 31 && n_prb <= 255;
    assigns \nothing;
    ensures \result.enabled == block.enabled && \result.codeword == block.codeword && \result.layers == block.layers;
    ensures \result.mcs == block.mcs && \result.ndi == block.ndi;
    ensures \result.modulation_order == Modulation(c, block.mcs);
    ensures \result.rv == (UplinkFormat(c.format) ? UplinkRv(block.mcs) : block.rv);
    ensures block.mcs > 28 ==> \result.tbs == 0; */
vl_dci_block vl_dci_with_mcs_applied(vl_dci_config c, uint32_t n_prb, vl_dci_block block);

#endif
