/* One check for each rule that a single CSI report can break. */
#ifndef VL_AUDIT_CSI_CHECKS_H
#define VL_AUDIT_CSI_CHECKS_H

#include <verilte/csi.h>

#include "audit/dci_checks.h"

/* What the checks look at. Unless `unpacked`, all but `config` is zero. */
typedef struct {
    vl_csi_config config;
    bool unpacked;
    vl_csi_info info;
    uint32_t label;
    uint8_t stray_cqi; /* the first differential CQI that leads out of range, or VL_NO_FIELD */
} vl_csi_facts;

/*@ predicate CsiFacts{L}(vl_csi_facts *f) = \valid_read(f) && CsiConfig(f->config); */

/*@ requires CsiCodec(codec) && \valid_read(payload);
    assigns \nothing;
    ensures CsiConfig(\result.config); */
vl_csi_facts vl_csi_facts_of(const vl_csi_codec *codec, const vl_payload *payload);

/*@ requires CsiFacts(f); assigns \nothing; */
vl_verdict vl_check_csi_size(const vl_csi_facts *f);
/*@ requires CsiFacts(f); assigns \nothing; */
vl_verdict vl_check_csi_positions(const vl_csi_facts *f);
/*@ requires CsiFacts(f); assigns \nothing; */
vl_verdict vl_check_csi_label(const vl_csi_facts *f);
/*@ requires CsiFacts(f); assigns \nothing; */
vl_verdict vl_check_csi_rank(const vl_csi_facts *f);
/*@ requires CsiFacts(f); assigns \nothing; */
vl_verdict vl_check_csi_cqi_range(const vl_csi_facts *f);
/*@ requires CsiFacts(f); assigns \nothing; */
vl_verdict vl_check_csi_bandwidth(const vl_csi_facts *f);
/*@ requires CsiFacts(f); assigns \nothing; */
vl_verdict vl_check_csi_transmission_mode(const vl_csi_facts *f);

#endif
