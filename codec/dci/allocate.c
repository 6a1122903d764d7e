/* From resource blocks to fields. A value is worked out, and kept only if it decodes to those blocks. */
#include <verilte/dci.h>

#include "bits/string.h"
#include "bits/word.h"
#include "cell/distributed.h"
#include "dci/allocation.h"
#include "dci/bitmap.h"
#include "dci/clusters.h"
#include "dci/riv.h"

/*@ assigns \nothing;
    ensures 0 <= \result.at[0] <= \result.at[1] <= \result.at[2] <= \result.at[3] <= VL_MAX_BITS; */
static vl_edges first_two_runs(vl_rb_set vrbs)
{
    vl_edges edges;
    edges.at[0] = vl_bits_find(vrbs, 0, true);
    edges.at[1] = vl_bits_find(vrbs, edges.at[0], false);
    edges.at[2] = vl_bits_find(vrbs, edges.at[1], true);
    edges.at[3] = vl_bits_find(vrbs, edges.at[2], false);
    return edges;
}

/*@ requires Config(c) && Offers(c, type) && 0 <= start <= end <= VL_MAX_BITS;
    assigns \nothing; */
static int32_t span_candidate(vl_dci_config c, int32_t type, int32_t start, int32_t end)
{
    const int32_t range = vl_dci_riv_range(c, type);
    const int32_t step = vl_dci_steps_in_rbs(c, 1);
    const vl_span span = {start / step, (end - start) / step};
    return span.length >= 1 && span.start + span.length <= range ? vl_riv(range, span) : -1;
}

/* Negative if there is none. */
/*@ requires Config(c) && Offers(c, type);
    assigns \nothing; */
static int32_t candidate(vl_dci_config c, int32_t type, vl_rb_set vrbs)
{
    if (type == VL_ALLOCATION_RBG_BITMAP) {
        return vl_rbg_bitmap_candidate(c.n_rb_dl, vrbs);
    }
    if (type == VL_ALLOCATION_SUBSET_BITMAP) {
        return vl_subset_bitmap_candidate(c.n_rb_dl, vrbs);
    }
    const vl_edges edges = first_two_runs(vrbs);
    if (type == VL_ALLOCATION_CLUSTERS) {
        return vl_cluster_candidate(c.n_rb_ul, edges);
    }
    return span_candidate(c, type, edges.at[0], edges.at[1]);
}

/* `wanted` holds the first slot's PRBs if `physical`, else the VRBs. */
/*@ requires Config(c) && Offers(c, type) && \valid(msg);
    assigns msg->field[VL_DCI_RA_TYPE .. VL_DCI_RB_ASSIGNMENT], msg->field[VL_DCI_NDI];
    ensures \result == VL_OK ==> AllocatesAs(c, msg, type);
    ensures \result == VL_OK && physical ==> Prbs(wanted, c, type, AllocationValue(c, msg), 0);
    ensures \result == VL_OK && !physical ==> Vrbs(wanted, c, type, AllocationValue(c, msg));
    ensures \result != VL_OK ==> SameFields{Pre, Post}(msg);
    ensures !Broadcast1A(c) ==> msg->field[VL_DCI_NDI] == \old(msg->field[VL_DCI_NDI]); */
static vl_status allocate(vl_dci_config c, int32_t type, vl_rb_set vrbs, vl_rb_set wanted, bool physical, vl_msg *msg)
{
    if (vl_bits_equal(wanted, vl_bits_none())) {
        return VL_EMPTY_ALLOCATION;
    }
    const vl_coding coding = {type, candidate(c, type, vrbs)};
    if (coding.value < 0 || !vl_fits((uint32_t)coding.value, vl_dci_value_bits(c, type)) ||
        vl_coding_status(c, coding) != VL_OK) {
        return VL_CANNOT_ALLOCATE;
    }
    const vl_allocation named = vl_coding_allocation(c, coding);
    if (!vl_bits_equal(physical ? named.prbs[0] : named.vrbs, wanted)) {
        return VL_CANNOT_ALLOCATE;
    }
    vl_dci_write_coding(c, coding, msg);
    return VL_OK;
}

/*@ assigns \nothing;
    ensures \result != VL_OK; */
static vl_status why_not_offered(vl_dci_config c)
{
    return vl_dci_allocates(c) ? VL_BAD_ALLOCATION_TYPE : VL_NOT_IN_FORMAT;
}

vl_status vl_dci_allocate_vrbs(const vl_dci_codec *codec, uint8_t type, vl_rb_set vrbs, vl_msg *msg)
{
    const vl_dci_config c = codec->config;
    return vl_dci_offers(c, type) ? allocate(c, type, vrbs, vrbs, false, msg) : why_not_offered(c);
}

vl_status vl_dci_allocate(const vl_dci_codec *codec, uint8_t type, vl_rb_set prbs, vl_msg *msg)
{
    const vl_dci_config c = codec->config;
    if (!vl_dci_offers(c, type) || type == VL_ALLOCATION_HOP_PATTERN) {
        return why_not_offered(c);
    }
    if (vl_is_distributed(type)) {
        return allocate(c, type, vl_distributed_vrbs(c.n_rb_dl, vl_gap_of(type), prbs), prbs, true, msg);
    }
    return allocate(c, type, prbs, prbs, false, msg);
}
