/* A set of RNTIs, one bit each. */
#ifndef VL_AUDIT_RNTI_SET_H
#define VL_AUDIT_RNTI_SET_H

#include <verilte/bits.h>
#include <verilte/timeline_state.h>

/*@ requires \valid(set);
    assigns *set; */
static inline void vl_rntis_clear(vl_state_rntis *set)
{
    /*@ loop invariant 0 <= part <= 512;
        loop assigns part, set->parts[0 .. 511];
        loop variant 512 - part; */
    for (int32_t part = 0; part <= UINT16_MAX / VL_MAX_BITS; part++) {
        set->parts[part].head = 0;
        set->parts[part].tail = 0;
    }
}

/*@ requires \valid(set);
    assigns *set; */
static inline void vl_rntis_add(vl_state_rntis *set, uint16_t rnti)
{
    const int32_t part = rnti / VL_MAX_BITS;
    set->parts[part] = vl_bits_with_run(set->parts[part], (uint32_t)rnti % VL_MAX_BITS, 1);
}

/*@ requires \valid_read(set);
    assigns \nothing; */
static inline bool vl_rntis_have(const vl_state_rntis *set, uint16_t rnti)
{
    return vl_bits_test(set->parts[rnti / VL_MAX_BITS], (uint32_t)rnti % VL_MAX_BITS);
}

#endif
