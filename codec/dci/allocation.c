#include "dci/allocation.h"

#include <verilte/dci.h>

#include "bits/string.h"
#include "bits/word.h"
#include "cell/bandwidth.h"
#include "cell/distributed.h"
#include "dci/bitmap.h"
#include "dci/classes.h"
#include "dci/clusters.h"
#include "dci/hopping.h"
#include "dci/riv.h"
#include "dci/widths.h"

int32_t vl_dci_steps_in_rbs(vl_dci_config c, int32_t steps)
{
    return c.format == VL_DCI_1C ? steps * vl_step_1c(c.n_rb_dl) : steps;
}

/*@ requires Config(c) && Offers(c, type);
    assigns \nothing;
    ensures \result == VrbCount(c, type) && 6 <= \result <= Band(c); */
static int32_t vrb_count(vl_dci_config c, int32_t type)
{
    if (vl_is_distributed(type)) {
        return vl_n_vrb(c.n_rb_dl, vl_gap_of(type));
    }
    return vl_is_uplink(c.format) ? c.n_rb_ul : c.n_rb_dl;
}

int32_t vl_dci_riv_range(vl_dci_config c, int32_t type)
{
    if (c.format == VL_DCI_1C) {
        return vrb_count(c, type) / vl_step_1c(c.n_rb_dl);
    }
    return vl_is_uplink(c.format) ? c.n_rb_ul : c.n_rb_dl;
}

/*@ requires Coding(c, x) && x.value < RivCount(RivRange(c, x.type));
    assigns \nothing;
    ensures \result.start == SpanStart(c, x.type, x.value) && \result.length == SpanLength(c, x.type, x.value);
    ensures Span(440, \result.start, \result.length); */
static vl_span span_of(vl_dci_config c, vl_coding x)
{
    const vl_span steps = vl_riv_span(vl_dci_riv_range(c, x.type), x.value);
    const vl_span span = {vl_dci_steps_in_rbs(c, steps.start), vl_dci_steps_in_rbs(c, steps.length)};
    return span;
}

/*@ requires Coding(c, x);
    assigns \nothing;
    ensures \result == SpanStatus(c, x.type, x.value); */
static vl_status span_status(vl_dci_config c, vl_coding x)
{
    if (x.value >= vl_riv_count(vl_dci_riv_range(c, x.type))) {
        return VL_BAD_RIV;
    }
    const vl_span span = span_of(c, x);
    if (span.start + span.length > vrb_count(c, x.type)) {
        return VL_BEYOND_LAST_VRB;
    }
    if (vl_is_hopping(x.type) && vl_is_placed(c, x.type) &&
        vl_hop_start(c, x.type, span.start) + span.length > c.n_rb_ul) {
        return VL_HOP_LEAVES_BAND;
    }
    return VL_OK;
}

vl_status vl_coding_status(vl_dci_config c, vl_coding x)
{
    switch (x.type) {
    case VL_ALLOCATION_RBG_BITMAP:
        return vl_rbg_bitmap_size(c.n_rb_dl, (uint32_t)x.value) == 0 ? VL_EMPTY_ALLOCATION : VL_OK;
    case VL_ALLOCATION_SUBSET_BITMAP:
        if (vl_subset(c.n_rb_dl, (uint32_t)x.value) >= vl_rbg_size(c.n_rb_dl)) {
            return VL_BAD_SUBSET;
        }
        return vl_subset_bitmap_size(c.n_rb_dl, (uint32_t)x.value) == 0 ? VL_EMPTY_ALLOCATION : VL_OK;
    case VL_ALLOCATION_CLUSTERS:
        return x.value < vl_cluster_count(c.n_rb_ul) ? VL_OK : VL_BAD_CLUSTER_INDEX;
    default:
        break;
    }
    return span_status(c, x);
}

/* An allocation that takes the same blocks, virtual and physical, in both slots. */
/*@ requires 0 <= type <= 255 && 0 <= size <= 255;
    assigns \nothing;
    ensures \result.type == type && \result.n_prb == size && \result.placed;
    ensures \result.vrbs == vrbs && \result.prbs[0] == vrbs && \result.prbs[1] == vrbs; */
static vl_allocation in_place(int32_t type, int32_t size, vl_rb_set vrbs)
{
    const vl_allocation allocation = {(uint8_t)type, (uint8_t)size, true, vrbs, {vrbs, vrbs}};
    return allocation;
}

/*@ requires 0 <= start <= end <= VL_MAX_BITS;
    assigns \nothing;
    ensures \forall integer rb; BitAt(\result, rb) <==> BitAt(rbs, rb) || start <= rb < end; */
static vl_rb_set with_range(vl_rb_set rbs, int32_t start, int32_t end)
{
    return vl_bits_with_run(rbs, (uint32_t)start, (uint32_t)(end - start));
}

/*@ predicate ValidSpan(vl_dci_config c, vl_coding x) = Coding(c, x) && SpanType(x.type) && SpanStatus(c, x.type, x.value) == VL_OK; */

/*@ requires ValidSpan(c, x) && 0 <= slot <= 1;
    requires span.start == SpanStart(c, x.type, x.value) && span.length == SpanLength(c, x.type, x.value);
    requires Span(VrbCount(c, x.type), span.start, span.length) && VrbCount(c, x.type) <= Band(c) <= 110;
    assigns \nothing;
    ensures Prbs(\result, c, x.type, x.value, slot);
    ensures ZeroFrom(\result, Band(c)); */
static vl_rb_set span_prbs(vl_dci_config c, vl_coding x, vl_span span, int32_t slot)
{
    if (vl_is_distributed(x.type)) {
        //@ assert Band(c) == c.n_rb_dl;
        return vl_distributed_prbs(c.n_rb_dl, vl_gap_of(x.type), slot, span.start, span.start + span.length);
    }
    if (!vl_is_placed(c, x.type)) {
        return vl_bits_none();
    }
    const int32_t start = slot == 1 && vl_is_hopping(x.type) ? vl_hop_start(c, x.type, span.start) : span.start;
    //@ assert start + span.length <= Band(c);
    return with_range(vl_bits_none(), start, start + span.length);
}

/*@ requires ValidSpan(c, x);
    assigns \nothing;
    ensures \result.type == x.type && \result.n_prb == NPrb(c, x.type, x.value) && (\result.placed <==> Placed(c, x.type));
    ensures Vrbs(\result.vrbs, c, x.type, x.value);
    ensures Prbs(\result.prbs[0], c, x.type, x.value, 0) && Prbs(\result.prbs[1], c, x.type, x.value, 1);
    ensures InBand(\result, Band(c)); */
static vl_allocation span_allocation(vl_dci_config c, vl_coding x)
{
    const vl_span span = span_of(c, x);
    //@ assert span.start + span.length <= VrbCount(c, x.type) <= Band(c) <= 110;
    const vl_rb_set vrbs = with_range(vl_bits_none(), span.start, span.start + span.length);
    //@ assert ZeroFrom(vrbs, Band(c));
    const vl_allocation allocation = {(uint8_t)x.type,
                                      (uint8_t)span.length,
                                      vl_is_placed(c, x.type),
                                      vrbs,
                                      {span_prbs(c, x, span, 0), span_prbs(c, x, span, 1)}};
    return allocation;
}

/*@ requires Coding(c, x) && x.type == VL_ALLOCATION_CLUSTERS && x.value < ClusterCount(c.n_rb_ul);
    assigns \nothing;
    ensures IsAllocation(\result, c, x.type, x.value) && InBand(\result, Band(c)); */
static vl_allocation cluster_allocation(vl_dci_config c, vl_coding x)
{
    const vl_edges edges = vl_cluster_edges(c.n_rb_ul, x.value);
    const vl_rb_set first = with_range(vl_bits_none(), edges.at[0], edges.at[1]);
    const int32_t size = edges.at[1] - edges.at[0] + edges.at[3] - edges.at[2];
    return in_place(x.type, size, with_range(first, edges.at[2], edges.at[3]));
}

vl_allocation vl_coding_allocation(vl_dci_config c, vl_coding x)
{
    const uint32_t bitmap = (uint32_t)x.value;
    switch (x.type) {
    case VL_ALLOCATION_RBG_BITMAP:
        return in_place(x.type, vl_rbg_bitmap_size(c.n_rb_dl, bitmap), vl_rbg_bitmap_vrbs(c.n_rb_dl, bitmap));
    case VL_ALLOCATION_SUBSET_BITMAP:
        return in_place(x.type, vl_subset_bitmap_size(c.n_rb_dl, bitmap), vl_subset_bitmap_vrbs(c.n_rb_dl, bitmap));
    case VL_ALLOCATION_CLUSTERS:
        return cluster_allocation(c, x);
    default:
        break;
    }
    return span_allocation(c, x);
}

vl_allocation_result vl_dci_read_allocation(vl_dci_config c, const vl_msg *msg)
{
    vl_allocation_result result = {.status = VL_NOT_IN_FORMAT};
    if (!vl_dci_allocates(c)) {
        return result;
    }
    if (!vl_fits(msg->field[VL_DCI_RB_ASSIGNMENT], vl_dci_resource_width(c.format, c.n_rb_dl, c.n_rb_ul))) {
        result.status = VL_VALUE_TOO_WIDE;
        return result;
    }
    const vl_coding coding = vl_dci_read_coding(c, msg);
    result.status = vl_coding_status(c, coding);
    if (result.status == VL_OK) {
        result.allocation = vl_coding_allocation(c, coding);
    }
    return result;
}

vl_status vl_dci_allocation(const vl_dci_codec *codec, const vl_msg *msg, vl_allocation *allocation)
{
    const vl_allocation_result result = vl_dci_read_allocation(codec->config, msg);
    if (result.status == VL_OK) {
        *allocation = result.allocation;
    }
    return result.status;
}
