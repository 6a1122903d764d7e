/* Precoding matrices, as exact values. The predicates in the contracts are defined in spec/. */
#ifndef VERILTE_CODEBOOK_H
#define VERILTE_CODEBOOK_H

#include <stdint.h>
#include <verilte/status.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { VL_PRECODER_ORDER = 4, VL_PHASE_ZERO_ENTRY = 8 };

/** An entry is exp(j pi phase / 4) / sqrt(norm_sq) for a phase of 0 to 7, and zero for VL_PHASE_ZERO_ENTRY.
    Entries beyond `ports` and `layers` are zero. */
typedef struct {
    uint8_t ports, layers, norm_sq;
    uint8_t phase[VL_PRECODER_ORDER][VL_PRECODER_ORDER]; /**< by port, then by layer */
} vl_precoder;

/** For 2 or 4 ports; else VL_NO_SUCH_PRECODING. TS 36.211 6.3.4.2.3. [REQ-CODEBOOK-DL] */
/*@ requires \valid(precoder);
    assigns *precoder;
    behavior found:
      assumes index < DownlinkCodebookSize(ports, layers);
      ensures \result == VL_OK && precoder->ports == ports && precoder->layers == layers;
    behavior refused:
      assumes index >= DownlinkCodebookSize(ports, layers);
      assigns \nothing;
      ensures \result == VL_NO_SUCH_PRECODING; */
vl_status vl_downlink_precoder(uint8_t ports, uint8_t layers, uint8_t index, vl_precoder *precoder);

/** The same for PUSCH. TS 36.211 5.3.3A.2. [REQ-CODEBOOK-UL] */
/*@ requires \valid(precoder);
    assigns *precoder;
    behavior found:
      assumes index < UplinkCodebookSize(ports, layers);
      ensures \result == VL_OK && precoder->ports == ports && precoder->layers == layers;
    behavior refused:
      assumes index >= UplinkCodebookSize(ports, layers);
      assigns \nothing;
      ensures \result == VL_NO_SUCH_PRECODING; */
vl_status vl_uplink_precoder(uint8_t ports, uint8_t layers, uint8_t index, vl_precoder *precoder);

#ifdef __cplusplus
}
#endif
#endif
