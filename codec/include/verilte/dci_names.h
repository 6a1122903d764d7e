/* Words for the constants of dci_types.h. Each function returns NULL for a value that has none. */
#ifndef VERILTE_DCI_NAMES_H
#define VERILTE_DCI_NAMES_H

#include <verilte/dci_types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** "0", "1A" and so on. [REQ-API-NAMES] */
/*@ assigns \nothing; */
const char *vl_dci_format_name(uint8_t format);

/** The clause that lays a format out, such as "36.212 5.3.3.1.3". [REQ-API-NAMES] */
/*@ assigns \nothing; */
const char *vl_dci_format_clause(uint8_t format);

/** "c", "sps_c" and so on. [REQ-API-NAMES] */
/*@ assigns \nothing; */
const char *vl_rnti_type_name(uint8_t rnti_type);

/** "rbg_bitmap", "gap_1" and so on. [REQ-API-NAMES] */
/*@ assigns \nothing; */
const char *vl_allocation_type_name(uint8_t type);

/** "tx_diversity", "reported_pmi" and so on. [REQ-API-NAMES] */
/*@ assigns \nothing; */
const char *vl_precoding_scheme_name(uint8_t scheme);

/** "uplink_grant", "sps_release" and so on. [REQ-API-NAMES] */
/*@ assigns \nothing; */
const char *vl_dci_purpose_name(uint8_t purpose);

/** A field's key, title and clause. The clause depends on the format; the key does not. All three are
    NULL for an unknown id. [REQ-API-NAMES] */
/*@ assigns \nothing; */
vl_field_name vl_dci_field_name(uint8_t format, uint8_t id);

/** What a field's value means, for the fields whose meaning is a fixed phrase: flags, TPC commands,
    requests, reserved fields. NULL for the rest, which `info` covers or which are plain numbers.
    [REQ-API-NAMES] */
/*@ requires \valid_read(codec) && \valid_read(msg) && \valid_read(info);
    assigns \nothing; */
const char *vl_dci_value_text(const vl_dci_codec *codec, const vl_msg *msg, const vl_dci_info *info, uint8_t id);

#ifdef __cplusplus
}
#endif
#endif
