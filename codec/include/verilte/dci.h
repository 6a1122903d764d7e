/* Downlink control information. The predicates in the contracts are defined in spec/. */
#ifndef VERILTE_DCI_H
#define VERILTE_DCI_H

#include <verilte/bits.h>
#include <verilte/dci_types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Checks a configuration and lays out its fields. [REQ-DCI-CONFIG] [REQ-DCI-FIELDS] */
/*@ requires \valid(codec) && \valid_read(config);
    assigns *codec;
    behavior accepted:
      assumes Config(WithDefaults(*config));
      ensures \result == VL_OK && codec->config == WithDefaults(\old(*config)) && Codec(codec);
    behavior refused:
      assumes !Config(WithDefaults(*config));
      assigns \nothing;
      ensures \result != VL_OK; */
vl_status vl_dci_init(vl_dci_codec *codec, const vl_dci_config *config);

/** A message to start from: all zero but for the 0/1A flag. [REQ-DCI-FLAG] */
/*@ requires \valid_read(codec) && \valid(msg) && \separated(codec, msg);
    assigns msg->field[0 .. VL_FIELD_IDS - 1];
    ensures FlagRight(codec->config, msg);
    ensures \forall integer id; 0 <= id < VL_FIELD_IDS && id != VL_DCI_FLAG ==> msg->field[id] == 0; */
void vl_dci_blank(const vl_dci_codec *codec, vl_msg *msg);

/** The layout that a message travels in: that of a PDCCH order if it is one. [REQ-DCI-ORDER] */
/*@ requires Configured(codec) && \valid_read(msg);
    assigns \nothing;
    ensures \result == LayoutFor(codec, msg); */
const vl_layout *vl_dci_layout(const vl_dci_codec *codec, const vl_msg *msg);

/** VL_VALUE_TOO_WIDE or VL_WRONG_FLAG on refusal. [REQ-DCI-FLAG] */
/*@ requires Packable(codec) && \valid_read(msg) && \valid(payload) && \separated(payload, codec) && \separated(payload, msg);
    assigns payload->bits, payload->size;
    ensures codec->config == \old(codec->config);
    ensures SameLayout{Pre, Post}(&codec->layout);
    ensures SameLayout{Pre, Post}(&codec->order_layout);
    behavior packed:
      assumes FlagRight(codec->config, msg) && AllFit(LayoutFor(codec, msg), msg);
      ensures \result == VL_OK && payload->size == \old(LayoutFor(codec, msg)->size);
      ensures Conveys{Pre}(\old(LayoutFor(codec, msg)), msg, payload->bits);
      ensures ZeroFrom(payload->bits, \old(LayoutFor(codec, msg)->used));
    behavior refused:
      assumes !FlagRight(codec->config, msg) || !AllFit(LayoutFor(codec, msg), msg);
      ensures \result != VL_OK && payload->size == \old(payload->size) && payload->bits == \old(payload->bits); */
vl_status vl_dci_pack(const vl_dci_codec *codec, const vl_msg *msg, vl_payload *payload);

/** VL_WRONG_SIZE or VL_WRONG_FLAG on refusal. [REQ-DCI-FLAG] [REQ-DCI-ORDER] */
/*@ requires Codec(codec) && \valid_read(payload) && \valid(msg) && \separated(msg, codec) && \separated(msg, payload);
    assigns msg->field[0 .. VL_FIELD_IDS - 1];
    behavior unpacked:
      assumes payload->size == codec->layout.size && FlagBitRight(codec->config, payload->bits);
      ensures \result == VL_OK && Unpacked(codec, payload->bits, msg);
    behavior refused:
      assumes payload->size != codec->layout.size || !FlagBitRight(codec->config, payload->bits);
      assigns \nothing;
      ensures \result != VL_OK; */
vl_status vl_dci_unpack(const vl_dci_codec *codec, const vl_payload *payload, vl_msg *msg);

/** Everything that follows from one message. VL_VALUE_TOO_WIDE if it could not be packed for that reason. */
/*@ requires Packable(codec) && \valid_read(msg) && \valid(info) && \separated(info, codec) && \separated(info, msg);
    assigns *info;
    behavior interpreted:
      assumes AllFit(LayoutFor(codec, msg), msg);
      ensures \result == VL_OK && Means{Pre}(*info, \old(codec->config), msg);
    behavior refused:
      assumes !AllFit(LayoutFor(codec, msg), msg);
      assigns \nothing;
      ensures \result == VL_VALUE_TOO_WIDE; */
vl_status vl_dci_interpret(const vl_dci_codec *codec, const vl_msg *msg, vl_dci_info *info);

/** The resource blocks that the resource fields name. */
/*@ requires Configured(codec) && \valid_read(msg) && \valid(allocation) && \separated(allocation, codec) && \separated(allocation, msg);
    assigns *allocation;
    ensures \result == \old(AllocationStatus(codec->config, msg));
    behavior named:
      assumes AllocationStatus(codec->config, msg) == VL_OK;
      ensures Names{Pre}(\old(codec->config), msg, *allocation);
    behavior refused:
      assumes AllocationStatus(codec->config, msg) != VL_OK;
      assigns \nothing; */
vl_status vl_dci_allocation(const vl_dci_codec *codec, const vl_msg *msg, vl_allocation *allocation);

/** Sets the resource fields so that they name exactly these virtual resource blocks. */
/*@ requires Configured(codec) && \valid(msg) && \separated(codec, msg);
    assigns msg->field[VL_DCI_RA_TYPE .. VL_DCI_RB_ASSIGNMENT], msg->field[VL_DCI_NDI];
    ensures \result == VL_OK ==> AllocatesAs(codec->config, msg, type);
    ensures \result == VL_OK ==> Vrbs(vrbs, codec->config, type, AllocationValue(codec->config, msg));
    ensures \result != VL_OK ==> SameFields{Pre, Post}(msg);
    ensures !Broadcast1A(codec->config) ==> msg->field[VL_DCI_NDI] == \old(msg->field[VL_DCI_NDI]); */
vl_status vl_dci_allocate_vrbs(const vl_dci_codec *codec, uint8_t type, vl_rb_set vrbs, vl_msg *msg);

/** The same from the physical resource blocks of the first slot. Not for VL_ALLOCATION_HOP_PATTERN. */
/*@ requires Configured(codec) && \valid(msg) && \separated(codec, msg);
    assigns msg->field[VL_DCI_RA_TYPE .. VL_DCI_RB_ASSIGNMENT], msg->field[VL_DCI_NDI];
    ensures \result == VL_OK ==> AllocatesAs(codec->config, msg, type);
    ensures \result == VL_OK && Placed(codec->config, type) ==> Prbs(prbs, codec->config, type, AllocationValue(codec->config, msg), 0);
    ensures \result != VL_OK ==> SameFields{Pre, Post}(msg);
    ensures !Broadcast1A(codec->config) ==> msg->field[VL_DCI_NDI] == \old(msg->field[VL_DCI_NDI]); */
vl_status vl_dci_allocate(const vl_dci_codec *codec, uint8_t type, vl_rb_set prbs, vl_msg *msg);

/** Whether a format 4 grant switches a transport block off. TS 36.213 8.6.2. [REQ-TB-DISABLE-UL] */
/*@ assigns \nothing;
    ensures \result <==> UplinkBlockDisabled(mcs, n_prb); */
bool vl_dci_uplink_block_disabled(uint32_t mcs, uint32_t n_prb);

/** Whether a format 2 to 2C assignment switches a transport block off. TS 36.213 7.1.7.2. [REQ-TB-DISABLE-DL] */
/*@ assigns \nothing;
    ensures \result <==> DownlinkBlockDisabled(mcs, rv); */
bool vl_dci_downlink_block_disabled(uint32_t mcs, uint32_t rv);

/** Switches block 0 or 1 off. Format 4 must have its allocation first. */
/*@ requires Configured(codec) && \valid(msg) && \separated(codec, msg);
    assigns msg->field[McsField(block)], msg->field[RvField(block)];
    ensures \result == VL_OK <==> block <= 1 && \old(CanTell(codec->config, msg));
    ensures \result == VL_OK ==> CanTell(codec->config, msg);
    ensures \result == VL_OK ==> Disabled(codec->config, msg, block);
    ensures \result != VL_OK ==> SameFields{Pre, Post}(msg); */
vl_status vl_dci_disable_block(const vl_dci_codec *codec, uint8_t block, vl_msg *msg);

/** Switches block 0 or 1 on, unless that MCS would read as off. Format 4 has no `rv`: pass 0. */
/*@ requires Configured(codec) && \valid(msg) && \separated(codec, msg);
    assigns msg->field[McsField(block)], msg->field[RvField(block)];
    ensures \result == VL_OK <==>
      block <= 1 && mcs <= 31 && rv <= (codec->config.format == VL_DCI_4 ? 0 : 3) &&
      \old(CanTell(codec->config, msg) && !WouldDisable(codec->config, msg, mcs, rv));
    ensures \result == VL_OK ==> msg->field[McsField(block)] == mcs && msg->field[RvField(block)] == rv;
    ensures \result == VL_OK ==> Enabled(codec->config, msg, block);
    ensures \result != VL_OK ==> SameFields{Pre, Post}(msg); */
vl_status vl_dci_enable_block(const vl_dci_codec *codec, uint8_t block, uint8_t mcs, uint8_t rv, vl_msg *msg);

/** What `precoding_info` means in format 2, 2A or 4 with 1 or 2 enabled codewords. [REQ-PRECODING] */
/*@ requires Configured(codec);
    assigns \nothing;
    ensures ReadsAs(codec->config, codewords, value, \result); */
vl_precoding vl_dci_precoding(const vl_dci_codec *codec, uint8_t codewords, uint32_t value);

/** The `precoding_info` that has this meaning. [REQ-PRECODING] */
/*@ requires Configured(codec) && \valid(value) && \separated(value, codec);
    assigns *value;
    ensures \result == VL_OK ==> Precodes(codec->config, codewords, *value, meaning);
    ensures \result != VL_OK ==> *value == \old(*value) && \forall integer v; !Precodes(codec->config, codewords, v, meaning); */
vl_status vl_dci_precoding_value(const vl_dci_codec *codec, uint8_t codewords, vl_precoding meaning, uint32_t *value);

/** What format 2C's `antenna_ports` means; all zero if it is reserved. [REQ-ANTENNA-PORTS] */
/*@ assigns \nothing;
    ensures PortsReadAs(codewords, value, \result); */
vl_antenna_ports vl_dci_antenna_ports(uint8_t codewords, uint32_t value);

/** The `antenna_ports` value that has this meaning. [REQ-ANTENNA-PORTS] */
/*@ requires \valid(value);
    assigns *value;
    ensures \result == VL_OK ==> Ports2C(codewords, *value, meaning);
    ensures \result != VL_OK ==> *value == \old(*value) && \forall integer v; !Ports2C(codewords, v, meaning); */
vl_status vl_dci_antenna_ports_value(uint8_t codewords, vl_antenna_ports meaning, uint32_t *value);

/** The size of a transport block on 1 to 4 layers; 0 if an argument is outside the tables. [REQ-TB-SIZE] */
/*@ assigns \nothing; */
uint32_t vl_tbs(uint32_t i_tbs, uint32_t n_prb, uint32_t layers);

/** Makes a format 1A message under a C-RNTI a PDCCH order. Keeps the carrier indicator. */
/*@ requires Configured(codec) && \valid(msg) && \separated(codec, msg);
    assigns msg->field[0 .. VL_FIELD_IDS - 1];
    ensures \result == VL_OK ==> Purpose(codec->config, msg) == VL_DCI_PDCCH_ORDER && FlagRight(codec->config, msg);
    ensures \result == VL_OK ==> msg->field[VL_DCI_PREAMBLE_INDEX] == preamble_index && msg->field[VL_DCI_PRACH_MASK_INDEX] == prach_mask_index;
    ensures \result != VL_OK ==> SameFields{Pre, Post}(msg); */
vl_status vl_dci_make_order(const vl_dci_codec *codec, uint8_t preamble_index, uint8_t prach_mask_index, vl_msg *msg);

/** Sets the fields that make a format 0 or 1A message under an SPS C-RNTI a release. [REQ-DCI-SPS] */
/*@ requires Configured(codec) && \valid(msg) && \separated(codec, msg);
    assigns msg->field[VL_DCI_RB_ASSIGNMENT .. VL_DCI_CYCLIC_SHIFT];
    ensures \result == VL_OK ==> Purpose(codec->config, msg) == VL_DCI_SPS_RELEASE;
    ensures \result != VL_OK ==> SameFields{Pre, Post}(msg); */
vl_status vl_dci_make_sps_release(const vl_dci_codec *codec, vl_msg *msg);

/** For a trace that gives only the number: the RNTI type that `rnti`, `format` and `duplex` suggest.
    It is a guess: a value that can be an RA-RNTI can also be a C-RNTI, and `search_space` is not looked at. */
/*@ requires \valid_read(config);
    assigns \nothing; */
uint8_t vl_dci_likely_rnti_type(const vl_dci_config *config);

/** Whether `format` with `rnti_type` is sent in the common search space only. */
/*@ requires \valid_read(config);
    assigns \nothing; */
bool vl_dci_common_space_only(const vl_dci_config *config);

#ifdef __cplusplus
}
#endif
#endif
