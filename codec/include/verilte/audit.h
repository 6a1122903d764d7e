/* The rules, and what breaks them. */
#ifndef VERILTE_AUDIT_H
#define VERILTE_AUDIT_H

#include <verilte/csi_types.h>
#include <verilte/dci_types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Severities: the standard forbids it; or it is legal but suspect. */
enum { VL_ERROR, VL_WARNING };

typedef struct {
    const char *name; /**< stable */
    const char *clause;
    uint8_t severity;
    const char *sentence;    /**< what must hold */
    const char *requirement; /**< its id in spec/requirements.md */
} vl_rule;

typedef struct {
    uint8_t rule;       /**< for vl_rule_at */
    uint8_t field;      /**< the field at fault, or VL_NO_FIELD */
    const char *clause; /**< the rule's, narrowed to this message where that is possible */
    const char *reason; /**< a phrase for people */
} vl_finding;

enum {
    VL_MAX_FINDINGS = 32,
    /** `record.mismatch` compares a caller's own values with the library's, so the caller checks it. */
    VL_RULE_RECORD_MISMATCH = 0
};

/** At most one finding for each rule. */
typedef struct {
    uint8_t count;
    vl_finding items[VL_MAX_FINDINGS];
} vl_findings;

/** Rules are numbered from 0. Only their names are stable. */
/*@ assigns \nothing;
    ensures \result >= 32; */
uint8_t vl_rule_count(void);

/** NULL beyond the last rule. */
/*@ assigns \nothing; */
const vl_rule *vl_rule_at(uint8_t index);

/** Every rule that one message breaks by itself. */
/*@ requires Codec(codec) && \valid_read(payload) && \valid(findings);
    assigns *findings;
    ensures findings->count <= VL_MAX_FINDINGS; */
void vl_dci_audit(const vl_dci_codec *codec, const vl_payload *payload, vl_findings *findings);

/** Every rule that one cell's report breaks by itself. */
/*@ requires CsiCodec(codec) && \valid_read(payload) && \valid(findings);
    assigns *findings;
    ensures findings->count <= VL_MAX_FINDINGS; */
void vl_csi_audit(const vl_csi_codec *codec, const vl_payload *payload, vl_findings *findings);

#ifdef __cplusplus
}
#endif
#endif
