#include "audit/csi_rules.h"

#include "audit/csi_checks.h"

typedef struct {
    vl_rule rule;
    bool needs_fields;
    vl_verdict (*check)(const vl_csi_facts *facts);
} row;

static const row ROWS[VL_CSI_RULE_COUNT] = {
    {{"csi.size", "36.212 5.2.2.6, 5.2.3.3", VL_ERROR, "The payload has the size of its report.", "REQ-CSI-FIELDS"},
     false,
     vl_check_csi_size},
    {{"csi.subband_positions", "36.213 7.2.1", VL_ERROR, "The positions index names a set of subbands.",
      "REQ-CSI-POSITIONS"},
     true,
     vl_check_csi_positions},
    {{"csi.subband_label", "36.213 7.2.2", VL_ERROR, "The label names a subband of its bandwidth part.",
      "REQ-CSI-SUBBANDS"},
     true,
     vl_check_csi_label},
    {{"csi.rank", "36.213 7.2.2", VL_ERROR,
      "The joint value of RI and first PMI is not reserved, and its rank is one that the UE supports.", "REQ-CSI-RANK"},
     true,
     vl_check_csi_rank},
    {{"csi.cqi.range", "36.213 7.2, 7.2.1", VL_WARNING, "Each differential CQI leads to a CQI of 0 to 15.",
      "REQ-CSI-CQI"},
     true,
     vl_check_csi_cqi_range},
    {{"csi.bandwidth", "36.213 7.2.2", VL_ERROR, "Modes with subbands are used from 8 RB on.", "REQ-CSI-CONFIG"},
     false,
     vl_check_csi_bandwidth},
    {{"csi.transmission_mode", "36.213 7.2, 7.2.1, 7.2.2", VL_ERROR,
      "The mode, ports and rank of a report are ones that the transmission mode has.", "REQ-CSI-TRANSMISSION-MODE"},
     false,
     vl_check_csi_transmission_mode},
};

const vl_rule *vl_csi_rule_at(int32_t index)
{
    return index < VL_CSI_RULE_COUNT ? &ROWS[index].rule : NULL;
}

/*@ requires CsiFacts(facts) && 0 <= index < VL_CSI_RULE_COUNT;
    assigns \nothing; */
static vl_verdict judge(const vl_csi_facts *facts, int32_t index)
{
    if (ROWS[index].needs_fields && !facts->unpacked) {
        return vl_holds();
    }
    /*@ calls vl_check_csi_size, vl_check_csi_positions, vl_check_csi_label, vl_check_csi_rank, vl_check_csi_cqi_range,
          vl_check_csi_bandwidth, vl_check_csi_transmission_mode; */
    return ROWS[index].check(facts);
}

void vl_csi_audit(const vl_csi_codec *codec, const vl_payload *payload, vl_findings *findings)
{
    const vl_csi_facts facts = vl_csi_facts_of(codec, payload);
    const int32_t first_rule = vl_rule_count() - VL_CSI_RULE_COUNT;
    uint8_t count = 0;
    /*@ loop invariant 0 <= count <= index <= VL_CSI_RULE_COUNT && CsiFacts(&facts);
        loop assigns index, count, findings->items[0 .. VL_MAX_FINDINGS - 1];
        loop variant VL_CSI_RULE_COUNT - index; */
    for (int32_t index = 0; index < VL_CSI_RULE_COUNT; index++) {
        const vl_verdict verdict = judge(&facts, index);
        if (verdict.reason != NULL) {
            const vl_finding found = {(uint8_t)(first_rule + index), verdict.field, ROWS[index].rule.clause,
                                      verdict.reason};
            findings->items[count] = found;
            count++;
        }
    }
    findings->count = count;
}
