#include "dci/purpose.h"

#include <verilte/dci.h>

#include "dci/classes.h"
#include "dci/disabling.h"
#include "dci/message.h"

enum { RELEASE_MCS = 31, MCS_TOP_BIT = 16 };

/*@ requires \valid_read(msg);
    assigns \nothing;
    ensures \result <==> SpsZeros(c, msg); */
static bool has_sps_zeros(vl_dci_config c, const vl_msg *msg)
{
    if (c.format == VL_DCI_0) {
        return msg->field[VL_DCI_TPC] == 0 && msg->field[VL_DCI_CYCLIC_SHIFT] == 0;
    }
    return msg->field[VL_DCI_HARQ_PROCESS] == 0 && (vl_is_family_2(c.format) || msg->field[VL_DCI_RV] == 0);
}

/*@ requires Config(c) && Format2Family(c.format) && \valid_read(msg);
    assigns \nothing;
    ensures \result == SpsPurpose(c, msg); */
static uint8_t two_block_sps_purpose(vl_dci_config c, const vl_msg *msg)
{
    const bool first = !vl_dci_block_disabled(c.format, 0, msg, 0);
    const bool second = !vl_dci_block_disabled(c.format, 0, msg, 1);
    if ((first && msg->field[VL_DCI_TB1_NDI] != 0) || (second && msg->field[VL_DCI_TB2_NDI] != 0)) {
        return VL_DCI_SPS_RETRANSMISSION;
    }
    const bool first_valid = !first || (msg->field[VL_DCI_TB1_MCS] < MCS_TOP_BIT && msg->field[VL_DCI_TB1_RV] == 0);
    const bool second_valid = !second || (msg->field[VL_DCI_TB2_MCS] < MCS_TOP_BIT && msg->field[VL_DCI_TB2_RV] == 0);
    const bool valid = (first || second) && first_valid && second_valid && has_sps_zeros(c, msg);
    return valid ? VL_DCI_SPS_ACTIVATION : VL_DCI_SPS_INVALID;
}

/*@ requires Config(c) && !Format2Family(c.format) && \valid_read(msg);
    assigns \nothing;
    ensures \result == SpsPurpose(c, msg); */
static uint8_t one_block_sps_purpose(vl_dci_config c, const vl_msg *msg)
{
    if (msg->field[VL_DCI_NDI] != 0) {
        return VL_DCI_SPS_RETRANSMISSION;
    }
    if (!has_sps_zeros(c, msg)) {
        return VL_DCI_SPS_INVALID;
    }
    if (vl_has_flag(c.format) && msg->field[VL_DCI_MCS] == RELEASE_MCS &&
        msg->field[VL_DCI_RB_ASSIGNMENT] == vl_dci_resource_all_ones(c)) {
        return VL_DCI_SPS_RELEASE;
    }
    return msg->field[VL_DCI_MCS] < MCS_TOP_BIT ? VL_DCI_SPS_ACTIVATION : VL_DCI_SPS_INVALID;
}

uint8_t vl_dci_purpose(vl_dci_config c, const vl_msg *msg)
{
    if (vl_is_tpc(c.format)) {
        return VL_DCI_POWER_CONTROL;
    }
    if (vl_is_mcch_change(c)) {
        return VL_DCI_MCCH_NOTIFICATION;
    }
    if (c.format == VL_DCI_1C || vl_is_broadcast_1a(c)) {
        return VL_DCI_BROADCAST;
    }
    if (vl_dci_is_order(c, msg)) {
        return VL_DCI_PDCCH_ORDER;
    }
    if (c.rnti_type == VL_RNTI_SPS_C && (vl_has_flag(c.format) || vl_has_bitmap(c.format))) {
        return vl_is_family_2(c.format) ? two_block_sps_purpose(c, msg) : one_block_sps_purpose(c, msg);
    }
    return vl_is_uplink(c.format) ? VL_DCI_UPLINK_GRANT : VL_DCI_DOWNLINK_ASSIGNMENT;
}

vl_status vl_dci_make_order(const vl_dci_codec *codec, uint8_t preamble_index, uint8_t prach_mask_index, vl_msg *msg)
{
    const vl_dci_config c = codec->config;
    if (c.format != VL_DCI_1A || c.rnti_type != VL_RNTI_C) {
        return VL_NOT_IN_FORMAT;
    }
    if (preamble_index > 63 || prach_mask_index > 15) {
        return VL_VALUE_TOO_WIDE;
    }
    const uint32_t carrier_indicator = msg->field[VL_DCI_CARRIER_INDICATOR];
    vl_dci_blank(codec, msg);
    msg->field[VL_DCI_CARRIER_INDICATOR] = carrier_indicator;
    msg->field[VL_DCI_RB_ASSIGNMENT] = vl_dci_resource_all_ones(c);
    msg->field[VL_DCI_PREAMBLE_INDEX] = preamble_index;
    msg->field[VL_DCI_PRACH_MASK_INDEX] = prach_mask_index;
    //@ assert c == codec->config && msg->field[VL_DCI_DISTRIBUTED] == 0 && ResourceAllOnes(c, msg);
    //@ assert Order(c, msg) && Purpose(c, msg) == VL_DCI_PDCCH_ORDER && FlagRight(c, msg);
    return VL_OK;
}

vl_status vl_dci_make_sps_release(const vl_dci_codec *codec, vl_msg *msg)
{
    const vl_dci_config c = codec->config;
    if (!vl_has_flag(c.format) || c.rnti_type != VL_RNTI_SPS_C) {
        return VL_NOT_IN_FORMAT;
    }
    msg->field[VL_DCI_RB_ASSIGNMENT] = vl_dci_resource_all_ones(c);
    msg->field[VL_DCI_MCS] = RELEASE_MCS;
    msg->field[VL_DCI_NDI] = 0;
    if (c.format == VL_DCI_0) {
        msg->field[VL_DCI_TPC] = 0;
        msg->field[VL_DCI_CYCLIC_SHIFT] = 0;
    } else {
        msg->field[VL_DCI_HARQ_PROCESS] = 0;
        msg->field[VL_DCI_RV] = 0;
    }
    //@ assert c == codec->config && ResourceAllOnes(c, msg) && SpsZeros(c, msg) && !NdiSet(c, msg);
    //@ assert SpsPurpose(c, msg) == VL_DCI_SPS_RELEASE && !Order(c, msg);
    //@ assert Purpose(c, msg) == VL_DCI_SPS_RELEASE;
    return VL_OK;
}
