/* PUSCH hopping. TS 36.213 8.4. [REQ-RA-HOPPING] */
#ifndef VL_DCI_HOPPING_H
#define VL_DCI_HOPPING_H

#include <verilte/dci_types.h>

/*@ assigns \nothing;
    ensures \result <==> HoppingType(type); */
bool vl_is_hopping(int32_t type);

/*@ assigns \nothing;
    ensures \result == HoppingBits(n); */
int32_t vl_hopping_bits(int32_t n);

/* The type that hopping bits of zero stand for. The others follow in order. */
/*@ assigns \nothing;
    ensures \result == FirstHoppingType(n); */
int32_t vl_first_hopping_type(int32_t n);

/*@ assigns \nothing;
    ensures \result == HoppingBand(c); */
int32_t vl_hopping_band(vl_dci_config c);

/* Whether the configuration tells which PRBs an allocation of this type takes. */
/*@ assigns \nothing;
    ensures \result <==> Placed(c, type); */
bool vl_is_placed(vl_dci_config c, int32_t type);

/* The first PRB of the second slot. */
/*@ requires Config(c) && c.hopping_offset_known && 0 <= start <= 110;
    assigns \nothing;
    ensures \result == HopStart(c, type, start) && 0 <= \result <= 160; */
int32_t vl_hop_start(vl_dci_config c, int32_t type, int32_t start);

#endif
