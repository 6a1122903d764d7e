/* One packer for every layout. The predicates in the contracts are defined in spec/. */
#ifndef VERILTE_BITS_H
#define VERILTE_BITS_H

#include <verilte/bits_types.h>
#include <verilte/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Bit k; false beyond the end. */
bool vl_bits_test(vl_bits bits, uint32_t k);

/** `bits` with `count` more bits set from `first` on. Those beyond the end are dropped. */
vl_bits vl_bits_with_run(vl_bits bits, uint32_t first, uint32_t count);

/** The row of the first field whose value is too wide; `layout->count` if all fit. */
uint8_t vl_first_misfit(const vl_layout *layout, const vl_msg *msg);

/** Packs the layout's fields, and ignores the rest of `msg`. */
vl_status vl_pack(const vl_layout *layout, const vl_msg *msg, vl_payload *payload);

/** Unpacks the layout's fields, and sets the rest of `msg` to zero. Padding is not looked at. */
vl_status vl_unpack(const vl_layout *layout, const vl_payload *payload, vl_msg *msg);

#ifdef __cplusplus
}
#endif
#endif
