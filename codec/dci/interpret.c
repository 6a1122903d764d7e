/* Everything that follows from one message. */
#include <verilte/dci.h>

#include "dci/allocation.h"
#include "dci/classes.h"
#include "dci/disabling.h"
#include "dci/mcs.h"
#include "dci/precoding.h"
#include "dci/purpose.h"
#include "dci/tbs_tables.h"

/* The value of a field of this width. The caller has seen that it fits; the remainder says so to the prover. */
/*@ requires \valid_read(msg) && 0 <= id < VL_FIELD_IDS && 1 <= values <= 256;
    assigns \nothing;
    ensures \result == msg->field[id] % values && \result < values && (msg->field[id] < values ==> \result == msg->field[id]); */
static uint8_t small_field(const vl_msg *msg, int32_t id, uint32_t values)
{
    return (uint8_t)(msg->field[id] % values);
}

/*@ requires \valid_read(msg) && id \in {VL_DCI_MCS, VL_DCI_TB1_MCS, VL_DCI_TB2_MCS};
    assigns \nothing;
    ensures \result.mcs <= 31 && (msg->field[id] <= 31 ==> \result.mcs == msg->field[id]);
    ensures !\result.enabled && \result.modulation_order == 0 && \result.tbs == 0; */
static vl_dci_block raw_block(vl_dci_config c, const vl_msg *msg, int32_t id)
{
    const int32_t ndi = id == VL_DCI_MCS ? VL_DCI_NDI : id + 1;
    vl_dci_block block = {.mcs = small_field(msg, id, 32), .ndi = small_field(msg, ndi, 2)};
    if (!vl_is_uplink(c.format)) {
        block.rv = small_field(msg, ndi + 1, 4);
    }
    return block;
}

/* TS 36.213 7.1.7 and 7.1.7.2.3. [REQ-DCI-BROADCAST] */
/*@ requires \valid_read(msg);
    assigns \nothing;
    ensures \result.enabled && \result.modulation_order == 2; */
static vl_dci_block broadcast_block(vl_dci_config c, const vl_msg *msg)
{
    vl_dci_block block = {.enabled = true, .layers = 1, .modulation_order = 2};
    if (c.format == VL_DCI_1C) {
        block.mcs = small_field(msg, VL_DCI_TBS_INDEX, 32);
        block.tbs = vl_tbs_1c_table[block.mcs];
    } else {
        const vl_dci_block raw = raw_block(c, msg, VL_DCI_MCS);
        block.mcs = raw.mcs;
        block.ndi = raw.ndi;
        block.rv = raw.rv;
        block.tbs = vl_tbs(block.mcs, 2U + small_field(msg, VL_DCI_TPC, 2), 1);
    }
    return block;
}

/*@ requires Config(c) && \valid_read(msg);
    assigns \nothing;
    ensures \result.enabled;
    ensures ModulatedBy(\result, c, msg->field[VL_DCI_MCS]); */
static vl_dci_block only_block(vl_dci_config c, const vl_msg *msg, uint8_t n_prb)
{
    vl_dci_block block = raw_block(c, msg, VL_DCI_MCS);
    block.enabled = true;
    block.layers = 1;
    return vl_dci_with_mcs_applied(c, n_prb, block);
}

/* [REQ-PRECODING-1B] */
/*@ requires \valid_read(msg);
    assigns \nothing;
    ensures OneBlockPrecoding(c, msg, \result); */
static vl_precoding one_block_precoding(vl_dci_config c, const vl_msg *msg)
{
    vl_precoding precoding = {VL_PRECODING_NONE, 0, 0};
    if (c.format == VL_DCI_1B && msg->field[VL_DCI_PMI_CONFIRMATION] != 0) {
        precoding.scheme = VL_PRECODING_REPORTED_PMI;
        precoding.layers = 1;
    } else if (c.format == VL_DCI_1B || c.format == VL_DCI_1D) {
        precoding.scheme = VL_PRECODING_TPMI;
        precoding.layers = 1;
        precoding.tpmi = small_field(msg, VL_DCI_TPMI, 16);
    }
    return precoding;
}

/* In format 2B a lone block takes the port that the other block's NDI names. [REQ-ANTENNA-PORTS] */
/*@ requires \valid_read(msg) && codewords <= 2;
    assigns \nothing;
    ensures c.format == VL_DCI_2C ==> PortsReadAs(codewords, msg->field[VL_DCI_ANTENNA_PORTS], \result); */
static vl_antenna_ports antenna_ports(vl_dci_config c, const vl_msg *msg, uint8_t codewords, bool first_enabled)
{
    vl_antenna_ports ports = {0, 0, 0};
    if (c.format == VL_DCI_2C) {
        return vl_dci_antenna_ports(codewords, msg->field[VL_DCI_ANTENNA_PORTS]);
    }
    if (c.format == VL_DCI_2B && codewords != 0) {
        const bool port_8 = codewords == 1 && msg->field[first_enabled ? VL_DCI_TB2_NDI : VL_DCI_TB1_NDI] != 0;
        ports.first_port = port_8 ? 8 : 7;
        ports.layers = codewords;
        ports.n_scid = small_field(msg, VL_DCI_SCRAMBLING_ID, 2);
    }
    return ports;
}

/* The layers of spatial multiplexing, over all codewords; 0 if not known. */
/*@ assigns \nothing; */
static uint8_t total_layers(vl_dci_config c, uint8_t codewords, vl_precoding precoding, vl_antenna_ports ports)
{
    switch (precoding.scheme) {
    case VL_PRECODING_NONE:
        return ports.layers;
    case VL_PRECODING_TX_DIVERSITY:
        return 1;
    case VL_PRECODING_RESERVED: /* Two ports never put a codeword on more than one layer. */
        return (c.format == VL_DCI_4 ? c.ue_ports : c.ports) == 2 ? codewords : 0;
    default:
        return precoding.layers;
    }
}

/* TS 36.212 Tables 5.3.3.1.5-1 and -2; TS 36.211 Table 6.3.3.2-1. [REQ-TB-CODEWORD] */
/*@ requires Config(c) && \valid_read(msg) && 0 <= index <= 1 && codewords <= 2;
    assigns \nothing;
    ensures \result.enabled == enabled && IsBlock(\result, c, msg, index, codewords); */
static vl_dci_block block_of_two(vl_dci_config c, const vl_msg *msg, int32_t index, bool enabled, uint8_t codewords,
                                 uint8_t layers, uint8_t n_prb)
{
    vl_dci_block block = raw_block(c, msg, VL_DCI_TB1_MCS + index * VL_BLOCK_STRIDE);
    if (!enabled) {
        return block;
    }
    const bool swapped = (c.format == VL_DCI_2 || c.format == VL_DCI_2A) && msg->field[VL_DCI_SWAP] != 0;
    block.enabled = true;
    block.codeword = codewords == 2 && swapped != (index == 1) ? 1 : 0;
    block.layers = (uint8_t)(codewords == 2 ? (layers + block.codeword) / 2 : layers);
    return vl_dci_with_mcs_applied(c, n_prb, block);
}

/*@ requires Config(c) && TwoBlockFormat(c.format) && \valid_read(msg);
    requires info.allocation_status == AllocationStatus(c, msg);
    requires info.allocation_status == VL_OK ==> info.allocation.n_prb == AllocatedPrbs(c, msg);
    assigns \nothing;
    ensures \result.purpose == info.purpose && \result.allocation_status == info.allocation_status;
    ensures \result.allocation == info.allocation && TwoBlocks(\result, c, msg); */
static vl_dci_info with_two_blocks(vl_dci_info info, vl_dci_config c, const vl_msg *msg)
{
    const uint8_t n_prb = info.allocation.n_prb;
    const bool known = c.format != VL_DCI_4 || info.allocation_status == VL_OK;
    const bool first = known && !vl_dci_block_disabled(c.format, n_prb, msg, 0);
    const bool second = known && !vl_dci_block_disabled(c.format, n_prb, msg, 1);
    const uint8_t codewords = (uint8_t)((first ? 1 : 0) + (second ? 1 : 0));
    //@ assert (known <==> CanTell(c, msg)) && (first <==> Enabled(c, msg, 0)) && (second <==> Enabled(c, msg, 1));
    //@ assert codewords == Codewords(c, msg);
    info.block_count = 2;
    info.codewords_known = known;
    info.codewords = codewords;
    info.precoding = vl_dci_read_precoding(c, codewords, msg->field[VL_DCI_PRECODING_INFO]);
    info.antenna_ports = antenna_ports(c, msg, codewords, first);
    const uint8_t layers = total_layers(c, codewords, info.precoding, info.antenna_ports);
    info.blocks[0] = block_of_two(c, msg, 0, first, codewords, layers, n_prb);
    info.blocks[1] = block_of_two(c, msg, 1, second, codewords, layers, n_prb);
    info.retransmission_only = codewords == 1 && layers > 1;
    return info;
}

/* TS 36.213 8.6.2. A request of 2 or 3 names a set of cells that RRC chose. [REQ-TB-CSI-ONLY] */
/*@ assigns \nothing; */
static uint8_t csi_only(vl_dci_block block, uint32_t csi_request, uint8_t n_prb)
{
    if (block.mcs != 29 || block.layers != 1 || csi_request == 0 || n_prb == 0) {
        return VL_CSI_ONLY_NO;
    }
    if (n_prb <= 4) {
        return VL_CSI_ONLY_YES;
    }
    return csi_request >= 2 && n_prb <= 20 ? VL_CSI_ONLY_IF_SEVERAL_CELLS : VL_CSI_ONLY_NO;
}

/*@ requires Config(c) && \valid_read(msg);
    assigns \nothing;
    ensures Means(\result, c, msg); */
static vl_dci_info meaning(vl_dci_config c, const vl_msg *msg)
{
    vl_dci_info info = {
        .purpose = vl_dci_purpose(c, msg), .allocation_status = VL_NOT_IN_FORMAT, .codewords_known = true};
    if (info.purpose == VL_DCI_PDCCH_ORDER || info.purpose == VL_DCI_SPS_RELEASE || !vl_dci_allocates(c)) {
        return info;
    }
    const vl_allocation_result read = vl_dci_read_allocation(c, msg);
    info.allocation_status = (uint8_t)read.status;
    info.allocation = read.allocation;
    if (vl_has_two_blocks(c.format)) {
        return with_two_blocks(info, c, msg);
    }
    info.block_count = 1;
    info.codewords = 1;
    info.precoding = one_block_precoding(c, msg);
    info.blocks[0] =
        info.purpose == VL_DCI_BROADCAST ? broadcast_block(c, msg) : only_block(c, msg, read.allocation.n_prb);
    return info;
}

/* CSI without data is sent in QPSK. TS 36.213 8.6.1. */
/*@ assigns \nothing;
    ensures \result == block || (block.enabled && block.mcs == 29 && \result == {block \with .modulation_order = (uint8_t)2}); */
static vl_dci_block in_qpsk_if(bool csi_alone, vl_dci_block block)
{
    if (csi_alone && block.enabled && block.mcs == 29) {
        block.modulation_order = 2;
    }
    return block;
}

/*@ requires \valid_read(msg) && Means(info, c, msg);
    assigns \nothing;
    ensures Means(\result, c, msg); */
static vl_dci_info with_csi_only(vl_dci_info info, vl_dci_config c, const vl_msg *msg)
{
    if (!vl_is_uplink(c.format) || info.codewords != 1) {
        return info;
    }
    const vl_dci_block block = info.blocks[0].enabled ? info.blocks[0] : info.blocks[1];
    info.csi_only = csi_only(block, msg->field[VL_DCI_CSI_REQUEST], info.allocation.n_prb);
    info.blocks[0] = in_qpsk_if(info.csi_only == VL_CSI_ONLY_YES, info.blocks[0]);
    info.blocks[1] = in_qpsk_if(info.csi_only == VL_CSI_ONLY_YES, info.blocks[1]);
    return info;
}

vl_status vl_dci_interpret(const vl_dci_codec *codec, const vl_msg *msg, vl_dci_info *info)
{
    const vl_layout *layout = vl_dci_layout(codec, msg);
    if (vl_first_misfit(layout, msg) < layout->count) {
        return VL_VALUE_TOO_WIDE;
    }
    const vl_dci_config c = codec->config;
    *info = with_csi_only(meaning(c, msg), c, msg);
    return VL_OK;
}
