/* The rules, a row each, and the audit that runs down them. */
#include <verilte/audit.h>

#include "audit/csi_rules.h"
#include "audit/dci_checks.h"
#include "audit/time_rules.h"

/* When a row's check can run: never, on any payload, or only on one that unpacks. */
enum { BY_CALLER, ALWAYS, IF_UNPACKED };

typedef struct {
    vl_rule rule;
    uint8_t when;
    vl_verdict (*check)(const vl_dci_facts *facts);
} row;

static const row ROWS[] = {
    {{"record.mismatch", "36.212 5.3.3.1", VL_ERROR, "The msg, wire and info of a record agree with one another.",
      "REQ-RECORD-AGREES"},
     BY_CALLER,
     NULL},
    {{"dci.size", "36.212 5.3.3.1", VL_ERROR, "The payload has the size of its format.", "REQ-DCI-FIELDS"},
     ALWAYS,
     vl_check_size},
    {{"dci.format_flag", "36.212 5.3.3.1.1, 5.3.3.1.3", VL_ERROR, "The flag is 0 in format 0 and 1 in format 1A.",
      "REQ-DCI-FLAG"},
     ALWAYS,
     vl_check_format_flag},
    {{"dci.padding", "36.212 5.3.3.1", VL_ERROR, "Every padding bit is zero.", "REQ-BITS-PADDING"},
     IF_UNPACKED,
     vl_check_padding},
    {{"dci.allocation", "36.213 7.1.6, 8.1, 8.4", VL_ERROR, "The resource field names a valid allocation.",
      "REQ-RA-RIV"},
     IF_UNPACKED,
     vl_check_allocation},
    {{"dci.uplink.prb_count", "36.211 5.3.3", VL_ERROR, "An uplink grant's number of PRBs has no prime factor above 5.",
      "REQ-RA-UPLINK-SIZE"},
     IF_UNPACKED,
     vl_check_uplink_prb_count},
    {{"dci.hopping.length", "36.213 8.4", VL_ERROR,
      "A hopping allocation is no longer than its shortened resource field allows.", "REQ-RA-HOPPING"},
     IF_UNPACKED,
     vl_check_hopping_length},
    {{"dci.precoding.reserved", "36.212 5.3.3.1.5, 5.3.3.1.5A, 5.3.3.1.8", VL_ERROR,
      "The precoding value is not reserved for this number of enabled codewords.", "REQ-PRECODING"},
     IF_UNPACKED,
     vl_check_precoding},
    {{"dci.antenna_ports.reserved", "36.212 5.3.3.1.5C", VL_ERROR,
      "Format 2C's antenna port value is not reserved for this number of enabled codewords.", "REQ-ANTENNA-PORTS"},
     IF_UNPACKED,
     vl_check_antenna_ports},
    {{"dci.tb.none_enabled", "36.213 7.1.7.2, 8.6.2", VL_ERROR, "At least one transport block is enabled.",
      "REQ-TB-CODEWORD"},
     IF_UNPACKED,
     vl_check_none_enabled},
    {{"dci.broadcast.mcs", "36.213 7.1.7", VL_ERROR,
      "Under SI-, P- or RA-RNTI the MCS of format 1A is a TBS index, 26 at most.", "REQ-DCI-BROADCAST"},
     IF_UNPACKED,
     vl_check_broadcast_mcs},
    {{"dci.harq_process", "36.213 7", VL_ERROR, "The HARQ process exists in the TDD configuration.", "REQ-DCI-HARQ"},
     IF_UNPACKED,
     vl_check_harq_process},
    {{"dci.prach_mask.reserved", "36.321 7.3", VL_ERROR, "A PDCCH order's PRACH mask index is not reserved.",
      "REQ-DCI-PRACH-MASK"},
     IF_UNPACKED,
     vl_check_prach_mask},
    {{"dci.sps.validation", "36.213 9.2", VL_ERROR,
      "Under an SPS C-RNTI, a message with NDI 0 is an activation or a release.", "REQ-DCI-SPS"},
     IF_UNPACKED,
     vl_check_sps_validation},
    {{"dci.sps.scheme", "36.213 7.1", VL_ERROR,
      "Under an SPS C-RNTI one block is sent, on one port or with transmit diversity.", "REQ-DCI-SPS-SCHEME"},
     IF_UNPACKED,
     vl_check_sps_scheme},
    {{"dci.sps.cell", "36.213 7.1", VL_ERROR, "Under an SPS C-RNTI a downlink assignment is for the primary cell.",
      "REQ-DCI-SPS-CELL"},
     IF_UNPACKED,
     vl_check_sps_cell},
    {{"dci.rnti.format", "36.213 7.1, 8.0", VL_ERROR, "The format is one that its type of RNTI uses.", "REQ-DCI-RNTI"},
     ALWAYS,
     vl_check_rnti_format},
    {{"dci.rnti.value", "36.321 7.1", VL_ERROR, "The RNTI lies in the range of its type.", "REQ-DCI-RNTI"},
     ALWAYS,
     vl_check_rnti_value},
    {{"dci.search_space", "36.213 7.1, 8.0", VL_ERROR, "The message is in a search space where a UE looks for it.",
      "REQ-DCI-RNTI"},
     ALWAYS,
     vl_check_search_space},
    {{"dci.subframe", "36.211 4.2; 36.213 8.0", VL_ERROR, "In TDD the subframe is one that can carry the message.",
      "REQ-CELL-TDD"},
     ALWAYS,
     vl_check_subframe},
    {{"dci.ul_index", "36.213 8.0", VL_WARNING, "The UL index grants at least one subframe.", "REQ-DCI-UL-INDEX"},
     IF_UNPACKED,
     vl_check_ul_index},
    {{"dci.reserved_bits", "36.212 5.3.3.1", VL_WARNING, "Bits that are reserved or unused in this message are zero.",
      "REQ-DCI-RESERVED"},
     IF_UNPACKED,
     vl_check_reserved_bits},
};

enum { ROW_COUNT = sizeof ROWS / sizeof ROWS[0] };

_Static_assert((int)ROW_COUNT <= (int)VL_MAX_FINDINGS, "every rule needs room for its finding");

uint8_t vl_rule_count(void)
{
    return ROW_COUNT + VL_TIME_RULE_COUNT + VL_CSI_RULE_COUNT;
}

const vl_rule *vl_rule_at(uint8_t index)
{
    if (index < ROW_COUNT) {
        return &ROWS[index].rule;
    }
    const int32_t later = index - ROW_COUNT;
    return later < VL_TIME_RULE_COUNT ? vl_time_rule_at(later) : vl_csi_rule_at(later - VL_TIME_RULE_COUNT);
}

/*@ requires Codec(codec) && \valid_read(payload) && \valid(facts) && \separated(facts, codec) && \separated(facts, payload);
    assigns *facts;
    ensures Facts(facts); */
static void gather(const vl_dci_codec *codec, const vl_payload *payload, vl_dci_facts *facts)
{
    const vl_dci_config config = codec->config;
    facts->unpacked = vl_dci_unpack(codec, payload, &facts->msg);
    if (facts->unpacked == VL_OK) {
        const uint8_t used = vl_dci_layout(codec, &facts->msg)->used;
        facts->unpacked = vl_dci_interpret(codec, &facts->msg, &facts->info);
        facts->used = used;
    }
    facts->payload = *payload;
    facts->config = config;
}

/*@ requires Facts(facts) && 0 <= index < ROW_COUNT;
    assigns \nothing; */
static vl_verdict judge(const vl_dci_facts *facts, int32_t index)
{
    if (ROWS[index].when == BY_CALLER || (ROWS[index].when == IF_UNPACKED && facts->unpacked != VL_OK)) {
        return vl_holds();
    }
    //@ assert Small(index);
    /*@ calls vl_check_size, vl_check_format_flag, vl_check_padding, vl_check_allocation, vl_check_uplink_prb_count,
          vl_check_hopping_length, vl_check_precoding, vl_check_antenna_ports, vl_check_none_enabled,
          vl_check_broadcast_mcs, vl_check_harq_process, vl_check_prach_mask, vl_check_sps_validation,
          vl_check_sps_scheme, vl_check_rnti_format, vl_check_rnti_value, vl_check_search_space, vl_check_subframe,
          vl_check_sps_cell, vl_check_ul_index, vl_check_reserved_bits; */
    return ROWS[index].check(facts);
}

/*@ requires 0 <= index < ROW_COUNT;
    assigns \nothing; */
static vl_finding finding_of(int32_t index, vl_verdict verdict)
{
    const char *clause = verdict.clause != NULL ? verdict.clause : ROWS[index].rule.clause;
    const vl_finding finding = {(uint8_t)index, verdict.field, clause, verdict.reason};
    return finding;
}

void vl_dci_audit(const vl_dci_codec *codec, const vl_payload *payload, vl_findings *findings)
{
    vl_dci_facts facts;
    gather(codec, payload, &facts);
    vl_findings found = {0};
    /*@ loop invariant 0 <= found.count <= index <= ROW_COUNT;
        loop assigns index, found;
        loop variant ROW_COUNT - index; */
    for (int32_t index = 0; index < ROW_COUNT; index++) {
        const vl_verdict verdict = judge(&facts, index);
        if (verdict.reason != NULL) {
            found.items[found.count] = finding_of(index, verdict);
            found.count++;
        }
    }
    *findings = found;
}
