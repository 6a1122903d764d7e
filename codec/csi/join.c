/* The reports of several cells, one after the other. TS 36.212 5.2.2.6. [REQ-CSI-JOIN] */
#include <verilte/csi.h>

#include "bits/string.h"

/*@ requires \valid_read(cells + (0 .. count - 1));
    assigns \nothing;
    ensures \result == VL_OK <==> Joinable(cells, count); */
static vl_status check_cells(const vl_payload *cells, int32_t count)
{
    if (count < 1 || count > VL_CSI_MAX_CELLS) {
        return VL_BAD_CELL_COUNT;
    }
    /*@ loop invariant 0 <= i <= count && \forall integer j; 0 <= j < i ==> cells[j].size <= VL_MAX_BITS;
        loop assigns i;
        loop variant count - i; */
    for (int32_t i = 0; i < count; i++) {
        if (cells[i].size > VL_MAX_BITS) {
            return VL_WRONG_SIZE;
        }
    }
    return VL_OK;
}

/*@ requires 0 <= count <= VL_CSI_MAX_CELLS && \valid_read(cells + (0 .. count - 1));
    requires \forall integer i; 0 <= i < count ==> cells[i].size <= VL_MAX_BITS;
    assigns \nothing;
    ensures \result == Start(cells, count) && 0 <= \result <= VL_MAX_BITS * count; */
static int32_t start_of(const vl_payload *cells, int32_t count)
{
    int32_t start = 0;
    /*@ loop invariant 0 <= i <= count && start == Start(cells, i) && 0 <= start <= VL_MAX_BITS * i;
        loop assigns i, start;
        loop variant count - i; */
    for (int32_t i = 0; i < count; i++) {
        start += cells[i].size;
    }
    return start;
}

/*@ requires \valid(joined) && 0 <= start && 0 <= size <= VL_MAX_BITS && start + size <= VL_CSI_MAX_CELLS * VL_MAX_BITS;
    assigns joined->bits[start .. start + size - 1];
    ensures Holds(joined, start, size, bits); */
static void put(vl_csi_joined *joined, int32_t start, int32_t size, vl_bits bits)
{
    /*@ loop invariant 0 <= k <= size && Holds(joined, start, k, bits);
        loop assigns k, joined->bits[start .. start + size - 1];
        loop variant size - k; */
    for (int32_t k = 0; k < size; k++) {
        joined->bits[start + k] = vl_bits_test(bits, (uint32_t)k);
    }
}

/*@ requires \valid_read(joined) && 0 <= start && 0 <= size <= VL_MAX_BITS && start + size <= VL_CSI_MAX_CELLS * VL_MAX_BITS;
    assigns \nothing;
    ensures Holds(joined, start, size, \result) && ZeroFrom(\result, size); */
static vl_bits take(const vl_csi_joined *joined, int32_t start, int32_t size)
{
    vl_bits bits = vl_bits_none();
    /*@ loop invariant 0 <= k <= size && Holds(joined, start, k, bits) && ZeroFrom(bits, k);
        loop assigns k, bits;
        loop variant size - k; */
    for (int32_t k = 0; k < size; k++) {
        if (joined->bits[start + k]) {
            bits = vl_bits_with_run(bits, (uint32_t)k, 1);
        }
    }
    return bits;
}

vl_status vl_csi_join(const vl_payload *cells, uint8_t count, vl_csi_joined *joined)
{
    const vl_status status = check_cells(cells, count);
    if (status != VL_OK) {
        return status;
    }
    /*@ loop invariant 0 <= i <= count;
        loop invariant \forall integer j; 0 <= j < i ==> Holds(joined, Start(cells, j), cells[j].size, cells[j].bits);
        loop assigns i, joined->bits[0 .. VL_CSI_MAX_CELLS * VL_MAX_BITS - 1];
        loop variant count - i; */
    for (int32_t i = 0; i < count; i++) {
        put(joined, start_of(cells, i), cells[i].size, cells[i].bits);
    }
    joined->size = (uint16_t)start_of(cells, count);
    return VL_OK;
}

vl_status vl_csi_split(const vl_csi_joined *joined, vl_payload *cells, uint8_t count)
{
    const vl_status status = check_cells(cells, count);
    if (status != VL_OK) {
        return status;
    }
    if (joined->size != start_of(cells, count)) {
        return VL_WRONG_SIZE;
    }
    /*@ loop invariant 0 <= i <= count;
        loop invariant \forall integer j; 0 <= j < i ==> Holds(joined, Start(cells, j), cells[j].size, cells[j].bits);
        loop invariant \forall integer j; 0 <= j < i ==> ZeroFrom(cells[j].bits, cells[j].size);
        loop assigns i, cells[0 .. count - 1].bits;
        loop variant count - i; */
    for (int32_t i = 0; i < count; i++) {
        const vl_bits bits = take(joined, start_of(cells, i), cells[i].size);
        cells[i].bits = bits;
        //@ assert cells[i].bits == bits && ZeroFrom(cells[i].bits, cells[i].size);
        //@ assert \forall integer j; 0 <= j < i ==> cells[j].bits == \at(cells[j].bits, LoopCurrent);
    }
    return VL_OK;
}
