#include "explain/meaning.h"

#include <verilte/dci_names.h>

const char *meaning_of_purpose(uint8_t purpose)
{
    static const char *const purposes[VL_DCI_PURPOSE_COUNT] = {
        [VL_DCI_DOWNLINK_ASSIGNMENT] = "downlink assignment",
        [VL_DCI_UPLINK_GRANT] = "uplink grant",
        [VL_DCI_BROADCAST] = "system information, paging or random access response",
        [VL_DCI_PDCCH_ORDER] = "PDCCH order",
        [VL_DCI_SPS_ACTIVATION] = "SPS activation",
        [VL_DCI_SPS_RELEASE] = "SPS release",
        [VL_DCI_SPS_RETRANSMISSION] = "SPS retransmission",
        [VL_DCI_SPS_INVALID] = "fails SPS validation",
        [VL_DCI_POWER_CONTROL] = "power control",
        [VL_DCI_MCCH_NOTIFICATION] = "MCCH change notification",
    };
    return purposes[purpose];
}

static void add_allocation(phrase *text, const vl_dci_info *info)
{
    static const char *const types[VL_ALLOCATION_TYPE_COUNT] = {
        [VL_ALLOCATION_RBG_BITMAP] = "in groups",
        [VL_ALLOCATION_SUBSET_BITMAP] = "from one subset",
        [VL_ALLOCATION_LOCALIZED] = "localized",
        [VL_ALLOCATION_GAP_1] = "distributed with gap 1",
        [VL_ALLOCATION_GAP_2] = "distributed with gap 2",
        [VL_ALLOCATION_CONTIGUOUS] = "contiguous",
        [VL_ALLOCATION_CLUSTERS] = "in two clusters",
        [VL_ALLOCATION_HOP_QUARTER_UP] = "hopping a quarter of the band up",
        [VL_ALLOCATION_HOP_QUARTER_DOWN] = "hopping a quarter of the band down",
        [VL_ALLOCATION_HOP_HALF] = "hopping half the band",
        [VL_ALLOCATION_HOP_PATTERN] = "with type 2 hopping",
    };
    if (info->allocation_status == VL_OK) {
        phrase_add(text, "%u PRB%s, %s", info->allocation.n_prb, plural(info->allocation.n_prb),
                   types[info->allocation.type]);
    } else if (info->allocation_status == VL_NOT_IN_FORMAT) {
        phrase_add(text, "all ones: %s", meaning_of_purpose(info->purpose));
    } else {
        phrase_add(text, "no valid allocation");
    }
}

static void add_block_size(phrase *text, const vl_dci_info *info, const vl_dci_block *block)
{
    if (info->csi_only == VL_CSI_ONLY_YES) {
        phrase_add_item(text, "CSI without data");
    } else if (block->tbs != 0) {
        phrase_add_item(text, "TBS %u", block->tbs);
    } else if (info->purpose == VL_DCI_BROADCAST) {
        phrase_add_item(text, "no such TBS index");
    } else if (block->mcs > 28) {
        phrase_add_item(text, "TBS as before");
    } else {
        phrase_add_item(text, "TBS unknown");
    }
    if (info->csi_only == VL_CSI_ONLY_IF_SEVERAL_CELLS) {
        phrase_add_item(text, "or CSI of several cells without data");
    }
}

static void add_block(phrase *text, const dci_message *message, uint8_t index)
{
    const vl_dci_info *info = &message->info;
    const vl_dci_block *block = &info->blocks[index];
    const uint8_t format = message->setup.codec.config.format;
    if (index >= info->block_count) {
        phrase_add(text, "all ones: %s", meaning_of_purpose(info->purpose));
        return;
    }
    if (!block->enabled) {
        phrase_add(text, info->codewords_known ? "block disabled" : "depends on the allocation");
        return;
    }
    if (block->modulation_order == 2) {
        phrase_add(text, "QPSK");
    } else if (block->modulation_order != 0) {
        phrase_add(text, "%uQAM", 1U << block->modulation_order);
    }
    add_block_size(text, info, block);
    if ((format == VL_DCI_0 || format == VL_DCI_4) && info->csi_only != VL_CSI_ONLY_YES) {
        phrase_add_item(text, "RV %u", block->rv);
    }
    if (info->block_count == 2) {
        phrase_add_item(text, "codeword %u", block->codeword);
    }
    if (block->layers > 1) {
        phrase_add(text, " on %u layers", block->layers);
    }
}

static void add_precoding(phrase *text, const vl_dci_info *info)
{
    static const char *const schemes[VL_PRECODING_SCHEME_COUNT] = {
        [VL_PRECODING_TX_DIVERSITY] = "transmit diversity",
        [VL_PRECODING_LARGE_DELAY_CDD] = "large-delay CDD",
        [VL_PRECODING_TPMI] = "TPMI",
        [VL_PRECODING_REPORTED_PMI] = "latest PMI report on PUSCH",
        [VL_PRECODING_REPORTED_PMI_COLUMN_1] = "latest PMI report on PUSCH, column 1",
        [VL_PRECODING_REPORTED_PMI_COLUMN_2] = "latest PMI report on PUSCH, column 2",
    };
    const vl_precoding precoding = info->precoding;
    if (precoding.scheme == VL_PRECODING_NONE) {
        phrase_add(text, "no meaning without a codeword");
    } else if (precoding.scheme == VL_PRECODING_RESERVED) {
        phrase_add(text, "reserved with %u codeword%s", info->codewords, plural(info->codewords));
    } else {
        phrase_add(text, "%u layer%s, %s", precoding.layers, plural(precoding.layers), schemes[precoding.scheme]);
    }
    if (precoding.scheme == VL_PRECODING_TPMI) {
        phrase_add(text, " %u", precoding.tpmi);
    }
}

static void add_antenna_ports(phrase *text, const vl_dci_info *info)
{
    const vl_antenna_ports ports = info->antenna_ports;
    if (ports.layers == 0) {
        phrase_add(text, info->codewords == 0 ? "no meaning without a codeword" : "reserved with 1 codeword");
        return;
    }
    phrase_add(text, "%u layer%s, port%s %u", ports.layers, plural(ports.layers), plural(ports.layers),
               ports.first_port);
    if (ports.layers > 1) {
        phrase_add(text, "-%u", ports.first_port + ports.layers - 1U);
    }
    phrase_add_item(text, "n_SCID %u", ports.n_scid);
}

/* The meanings that depend on more than the one field. */
static void add_derived(phrase *text, const dci_message *message, uint8_t id)
{
    const vl_dci_info *info = &message->info;
    switch (id) {
    case VL_DCI_RB_ASSIGNMENT:
        add_allocation(text, info);
        return;
    case VL_DCI_MCS:
    case VL_DCI_TBS_INDEX:
    case VL_DCI_TB1_MCS:
    case VL_DCI_TB2_MCS:
        add_block(text, message, id == VL_DCI_TB2_MCS ? 1 : 0);
        return;
    case VL_DCI_TPMI:
    case VL_DCI_PRECODING_INFO:
        add_precoding(text, info);
        break;
    case VL_DCI_SCRAMBLING_ID:
    case VL_DCI_ANTENNA_PORTS:
        add_antenna_ports(text, info);
        break;
    default:
        return;
    }
    if (info->retransmission_only) {
        phrase_add(text, "; retransmission only");
    }
}

phrase meaning_of_field(const dci_message *message, uint8_t id)
{
    const vl_dci_codec *codec = &message->setup.codec;
    const char *fixed = vl_dci_value_text(codec, &message->msg, &message->info, id);
    phrase text = {0};
    if (fixed == NULL) {
        add_derived(&text, message, id);
    }
    if (text.length == 0) {
        phrase_add(&text, "%s", fixed != NULL ? fixed : vl_dci_field_name(codec->config.format, id).title);
    }
    return text;
}
