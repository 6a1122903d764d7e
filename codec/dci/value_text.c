/* Phrases for the field values whose meaning is fixed. */
#include <stddef.h>
#include <verilte/dci_names.h>

#include "dci/classes.h"
#include "dci/reserved.h"

typedef const char *const phrases[4];

static phrases FORMAT_FLAG = {"format 0", "format 1A"};
static phrases DOWNLINK_TYPE = {"type 0: a bitmap of groups", "type 1: a bitmap within a subset"};
static phrases UPLINK_TYPE = {"type 0: contiguous", "type 1: two clusters"};
static phrases DISTRIBUTED = {"localized", "distributed"};
static phrases HOPPING = {"no hopping", "hopping"};
static phrases GAP = {"gap 1", "gap 2"};
static phrases TBS_COLUMN = {"TBS column 2", "TBS column 3", "TBS column 2; the top bit is reserved",
                             "TBS column 3; the top bit is reserved"};
/* TS 36.213 Tables 5.1.1.1-2, 5.1.1.1-3 and 5.1.2.1-1 */
static phrases TPC = {"-1 dB", "0 dB", "+1 dB", "+3 dB"};
static phrases PUSCH_TPC = {"-1 dB (absolute: -4)", "0 dB (absolute: -1)", "+1 dB (absolute: +1)",
                            "+3 dB (absolute: +4)"};
static phrases SHORT_TPC = {"-1 dB", "+1 dB"};
/* TS 36.213 Tables 9.2-2 and 10.1.2.2.1-2 */
static phrases PUCCH_RESOURCE = {"first PUCCH resource", "second PUCCH resource", "third PUCCH resource",
                                 "fourth PUCCH resource"};
static phrases UL_INDEX = {"no subframe", "subframe n+7", "subframe n+k", "subframes n+k and n+7"};
/* TS 36.213 7.3 */
static phrases DOWNLINK_DAI = {"assignment 1, 5 or 9", "assignment 2 or 6", "assignment 3 or 7", "assignment 4 or 8"};
static phrases UPLINK_DAI = {"1, 5 or 9 assignments", "2 or 6 assignments", "3 or 7 assignments",
                             "0, 4 or 8 assignments"};
/* TS 36.213 Tables 7.2.1-1A and 8.1-1 */
static phrases CSI_REQUEST = {"no report", "report for this cell", "report for the first set of cells",
                              "report for the second set of cells"};
static phrases SRS_REQUEST = {"no SRS", "SRS"};
static phrases SRS_SET = {"no SRS", "SRS, first parameter set", "SRS, second parameter set",
                          "SRS, third parameter set"};
static phrases PMI_CONFIRMATION = {"precoding by the TPMI", "precoding by the latest PMI report on PUSCH"};
/* TS 36.213 Table 7.1.5-1 */
static phrases POWER_OFFSET = {"-3 dB", "0 dB"};
static phrases SWAP = {"block 1 on codeword 0", "block 2 on codeword 0"};
static phrases SPS_NDI = {"activation or release", "retransmission"};

/*@ requires \valid_read(texts + (0 .. 3));
    assigns \nothing; */
static const char *pick(const char *const *texts, uint32_t value)
{
    return value < 4 ? texts[value] : NULL;
}

/*@ assigns \nothing; */
static const char *tpc_text(vl_dci_config c, uint8_t purpose, bool secondary_cell, uint32_t value)
{
    if (purpose == VL_DCI_BROADCAST) {
        return pick(TBS_COLUMN, value);
    }
    if (purpose == VL_DCI_SPS_RELEASE || (purpose == VL_DCI_SPS_ACTIVATION && vl_is_uplink(c.format))) {
        return NULL;
    }
    if (purpose == VL_DCI_SPS_ACTIVATION || (secondary_cell && !vl_is_uplink(c.format))) {
        return pick(PUCCH_RESOURCE, value);
    }
    return pick(vl_is_uplink(c.format) ? PUSCH_TPC : TPC, value);
}

/*@ assigns \nothing; */
static const char *ndi_text(vl_dci_config c, uint32_t value)
{
    if (vl_is_broadcast_1a(c)) {
        return pick(GAP, value);
    }
    return c.rnti_type == VL_RNTI_SPS_C ? pick(SPS_NDI, value) : NULL;
}

/*@ assigns \nothing; */
static const char *dai_text(vl_dci_config c, uint32_t value)
{
    if (c.tdd_config == 0) {
        return "not used in TDD configuration 0";
    }
    return pick(vl_is_uplink(c.format) ? UPLINK_DAI : DOWNLINK_DAI, value);
}

const char *vl_dci_value_text(const vl_dci_codec *codec, const vl_msg *msg, const vl_dci_info *info, uint8_t id)
{
    if (id >= VL_DCI_FIELD_COUNT) {
        return NULL;
    }
    const vl_dci_config c = codec->config;
    const uint32_t value = msg->field[id];
    if (vl_dci_field_is_reserved(c, msg, info, id)) {
        return "reserved";
    }
    switch (id) {
    case VL_DCI_FLAG:
        return pick(FORMAT_FLAG, value);
    case VL_DCI_RA_TYPE:
        return pick(vl_is_uplink(c.format) ? UPLINK_TYPE : DOWNLINK_TYPE, value);
    case VL_DCI_DISTRIBUTED:
        return pick(DISTRIBUTED, value);
    case VL_DCI_HOPPING:
        return msg->field[VL_DCI_RA_TYPE] != 0 ? "top bit of the cluster index" : pick(HOPPING, value);
    case VL_DCI_GAP:
        return pick(GAP, value);
    case VL_DCI_NDI:
        return ndi_text(c, value);
    case VL_DCI_TPC:
        return tpc_text(c, info->purpose, vl_is_secondary_cell(c, msg), value);
    case VL_DCI_UL_INDEX:
        return pick(UL_INDEX, value);
    case VL_DCI_DAI:
        return dai_text(c, value);
    case VL_DCI_CSI_REQUEST:
        return pick(CSI_REQUEST, value);
    case VL_DCI_SRS_REQUEST:
        return pick(c.format == VL_DCI_4 ? SRS_SET : SRS_REQUEST, value);
    case VL_DCI_PMI_CONFIRMATION:
        return pick(PMI_CONFIRMATION, value);
    case VL_DCI_DL_POWER_OFFSET:
        return pick(POWER_OFFSET, value);
    case VL_DCI_SWAP:
        return pick(SWAP, value);
    default:
        break;
    }
    return id >= VL_DCI_TPC_1 ? pick(c.format == VL_DCI_3A ? SHORT_TPC : TPC, value) : NULL;
}
