/* Downlink control information. The predicates in the contracts are defined in spec/. */
#ifndef VERILTE_DCI_H
#define VERILTE_DCI_H

#include <verilte/bits.h>
#include <verilte/dci_types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Checks a configuration and lays out its fields. */
vl_status vl_dci_init(vl_dci_codec *codec, const vl_dci_config *config);

/** A message to start from: all zero but for the 0/1A flag. */
void vl_dci_blank(const vl_dci_codec *codec, vl_msg *msg);

/** The layout that a message travels in: that of a PDCCH order if it is one. */
const vl_layout *vl_dci_layout(const vl_dci_codec *codec, const vl_msg *msg);

/** VL_VALUE_TOO_WIDE or VL_WRONG_FLAG on refusal. */
vl_status vl_dci_pack(const vl_dci_codec *codec, const vl_msg *msg, vl_payload *payload);

/** VL_WRONG_SIZE or VL_WRONG_FLAG on refusal. */
vl_status vl_dci_unpack(const vl_dci_codec *codec, const vl_payload *payload, vl_msg *msg);

/** Everything that follows from one message. */
vl_status vl_dci_interpret(const vl_dci_codec *codec, const vl_msg *msg, vl_dci_info *info);

/** The resource blocks that the resource fields name. */
vl_status vl_dci_allocation(const vl_dci_codec *codec, const vl_msg *msg, vl_allocation *allocation);

/** Sets the resource fields so that they name exactly these virtual resource blocks. */
vl_status vl_dci_allocate_vrbs(const vl_dci_codec *codec, uint8_t type, vl_rb_set vrbs, vl_msg *msg);

/** The same from the physical resource blocks of the first slot. Not for VL_ALLOCATION_HOP_PATTERN. */
vl_status vl_dci_allocate(const vl_dci_codec *codec, uint8_t type, vl_rb_set prbs, vl_msg *msg);

/** Whether a format 4 grant switches a transport block off. */
bool vl_dci_uplink_block_disabled(uint32_t mcs, uint32_t n_prb);

/** Whether a format 2 to 2C assignment switches a transport block off. */
bool vl_dci_downlink_block_disabled(uint32_t mcs, uint32_t rv);

/** Switches block 0 or 1 off. Format 4 must have its allocation first. */
vl_status vl_dci_disable_block(const vl_dci_codec *codec, uint8_t block, vl_msg *msg);

/** Switches block 0 or 1 on, unless that MCS would read as off. Format 4 has no `rv`: pass 0. */
vl_status vl_dci_enable_block(const vl_dci_codec *codec, uint8_t block, uint8_t mcs, uint8_t rv, vl_msg *msg);

/** What `precoding_info` means in format 2, 2A or 4 with 1 or 2 enabled codewords. */
vl_precoding vl_dci_precoding(const vl_dci_codec *codec, uint8_t codewords, uint32_t value);

/** The `precoding_info` that has this meaning. */
vl_status vl_dci_precoding_value(const vl_dci_codec *codec, uint8_t codewords, vl_precoding meaning, uint32_t *value);

/** What format 2C's `antenna_ports` means; all zero if it is reserved. */
vl_antenna_ports vl_dci_antenna_ports(uint8_t codewords, uint32_t value);

/** The `antenna_ports` value that has this meaning. */
vl_status vl_dci_antenna_ports_value(uint8_t codewords, vl_antenna_ports meaning, uint32_t *value);

/** The size of a transport block on 1 to 4 layers; 0 if an argument is outside the tables. */
uint32_t vl_tbs(uint32_t i_tbs, uint32_t n_prb, uint32_t layers);

/** Makes a format 1A message under a C-RNTI a PDCCH order. Keeps the carrier indicator. */
vl_status vl_dci_make_order(const vl_dci_codec *codec, uint8_t preamble_index, uint8_t prach_mask_index, vl_msg *msg);

/** Sets the fields that make a format 0 or 1A message under an SPS C-RNTI a release. */
vl_status vl_dci_make_sps_release(const vl_dci_codec *codec, vl_msg *msg);

/** For a trace that gives only the number: the RNTI type that `rnti`, `format` and `duplex` suggest. */
uint8_t vl_dci_likely_rnti_type(const vl_dci_config *config);

/** Whether `format` with `rnti_type` is sent in the common search space only. */
bool vl_dci_common_space_only(const vl_dci_config *config);

#ifdef __cplusplus
}
#endif
#endif
