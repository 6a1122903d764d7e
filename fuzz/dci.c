/* The DCI codec on any configuration, payload, field values and set of resource blocks: packing agrees with a
   bit-by-bit packer, every meaning is in range and encodes back, and the audit agrees with the meaning. */
#include "../tests/support/plain_bits.h"
#include "support/harness.h"

#include <string.h>
#include <verilte/audit.h>
#include <verilte/dci.h>
#include <verilte/dci_names.h>

/* The input, filled up with zeros. */
typedef struct {
    uint8_t numbers[12]; /* the members of the configuration, in their order */
    uint8_t switches;
    uint8_t rnti[2];
    uint8_t payload[16];
    uint8_t size_error; /* added to the right size */
    uint8_t allocation_type;
    uint8_t runs[3][2];      /* first resource block and length */
    uint8_t overrides[3][5]; /* a field's id and any value for it */
} input;

static vl_dci_config config_from(const input *in)
{
    const uint8_t *n = in->numbers;
    return (vl_dci_config){
        .format = n[0],
        .rnti_type = n[1],
        .search_space = n[2],
        .n_rb_dl = n[3],
        .n_rb_ul = n[4],
        .ports = n[5],
        .duplex = n[6],
        .tdd_config = n[7],
        .subframe = n[8],
        .ue_ports = n[9],
        .transmission_mode = n[10],
        .hopping_offset = n[11],
        .hopping_offset_known = (in->switches & 1U) != 0,
        .carrier_indicator = (in->switches & 2U) != 0,
        .csi_request_2bit = (in->switches & 4U) != 0,
        .srs_request = (in->switches & 8U) != 0,
        .no_uplink = (in->switches & 16U) != 0,
        .no_ul_64qam = (in->switches & 32U) != 0,
        .rnti = (uint16_t)plain_number(in->rnti, 2),
    };
}

static bool same_msg(const vl_msg *a, const vl_msg *b)
{
    return memcmp(a, b, sizeof *a) == 0;
}

static void check_in_band(const vl_dci_codec *codec, const vl_allocation *allocation)
{
    const bool uplink = codec->config.format == VL_DCI_0 || codec->config.format == VL_DCI_4;
    const vl_bits band = plain_run(0, uplink ? codec->config.n_rb_ul : codec->config.n_rb_dl);
    const vl_rb_set sets[] = {allocation->vrbs, allocation->prbs[0], allocation->prbs[1]};
    for (size_t i = 0; i < (allocation->placed ? 3U : 1U); i++) {
        REQUIRE(allocation->n_prb > 0 && plain_count(sets[i]) == allocation->n_prb);
        REQUIRE(plain_same(plain_common(sets[i], band), sets[i]));
    }
}

/* What either encoder accepts, the decoder gives back; what it refuses leaves the message alone. */
static bool encodes(const vl_dci_codec *codec, const vl_msg *before, uint8_t type, vl_rb_set rbs, bool physical)
{
    vl_msg msg = *before;
    if ((physical ? vl_dci_allocate : vl_dci_allocate_vrbs)(codec, type, rbs, &msg) != VL_OK) {
        REQUIRE(same_msg(&msg, before));
        return false;
    }
    vl_allocation named;
    REQUIRE(vl_dci_allocation(codec, &msg, &named) == VL_OK && named.type == type);
    REQUIRE(plain_same(physical && named.placed ? named.prbs[0] : named.vrbs, rbs));
    check_in_band(codec, &named);
    return true;
}

static void check_blocks(const vl_dci_codec *codec, const vl_msg *msg, const vl_dci_info *info)
{
    REQUIRE(info->block_count <= 2 && info->codewords == info->blocks[0].enabled + info->blocks[1].enabled);
    for (uint8_t i = 0; i < info->block_count; i++) {
        const vl_dci_block block = info->blocks[i];
        REQUIRE(block.layers <= 4 && block.modulation_order <= 6 && block.modulation_order % 2 == 0 && block.rv <= 3);
        REQUIRE(block.tbs % 8 == 0 && block.tbs <= 299856);
        REQUIRE(block.enabled ? block.codeword < info->codewords : block.tbs == 0);
        vl_msg changed = *msg;
        vl_dci_info after;
        if (vl_dci_disable_block(codec, i, &changed) == VL_OK) {
            REQUIRE(vl_dci_interpret(codec, &changed, &after) == VL_OK && !after.blocks[i].enabled);
        }
        const uint8_t rv = codec->config.format == VL_DCI_4 ? 0 : block.rv;
        if (vl_dci_enable_block(codec, i, block.mcs, rv, &changed) == VL_OK) {
            REQUIRE(vl_dci_interpret(codec, &changed, &after) == VL_OK && after.blocks[i].enabled);
        }
    }
}

static void check_meaning(const vl_dci_codec *codec, const vl_msg *msg, const vl_dci_info *info)
{
    REQUIRE(vl_dci_purpose_name(info->purpose) != NULL && vl_precoding_scheme_name(info->precoding.scheme) != NULL);
    const vl_allocation *allocation = &info->allocation;
    if (info->allocation_status == VL_OK) {
        check_in_band(codec, allocation);
        REQUIRE(encodes(codec, msg, allocation->type, allocation->vrbs, false));
        REQUIRE(!allocation->placed || encodes(codec, msg, allocation->type, allocation->prbs[0], true));
    } else {
        REQUIRE(allocation->n_prb == 0 && plain_count(allocation->vrbs) == 0);
    }
    check_blocks(codec, msg, info);
    uint32_t value = 0;
    if (info->block_count == 2 && info->precoding.layers > 0) {
        REQUIRE(vl_dci_precoding_value(codec, info->codewords, info->precoding, &value) == VL_OK);
        REQUIRE(value == msg->field[VL_DCI_PRECODING_INFO]);
    }
    for (uint32_t id = 0; id <= VL_FIELD_IDS; id++) {
        const char *text = vl_dci_value_text(codec, msg, info, (uint8_t)id);
        REQUIRE(text == NULL || strlen(text) > 0);
    }
}

static bool found(const vl_findings *findings, const char *name)
{
    uint32_t times = 0;
    for (uint32_t i = 0; i < findings->count; i++) {
        const vl_finding *finding = &findings->items[i];
        REQUIRE(finding->rule < vl_rule_count() && strlen(finding->clause) > 0 && strlen(finding->reason) > 0);
        times += strcmp(vl_rule_at(finding->rule)->name, name) == 0;
    }
    REQUIRE(times <= 1);
    return times == 1;
}

/* Returns the payload's message, or a blank one if it has none. */
static vl_msg check_payload(const vl_dci_codec *codec, vl_payload payload)
{
    vl_msg msg;
    vl_findings findings;
    vl_dci_blank(codec, &msg);
    vl_dci_audit(codec, &payload, &findings);
    const vl_status status = vl_dci_unpack(codec, &payload, &msg);
    REQUIRE(findings.count <= VL_MAX_FINDINGS && (status == VL_WRONG_SIZE) == (payload.size != codec->layout.size));
    REQUIRE(found(&findings, "dci.size") == (status == VL_WRONG_SIZE));
    REQUIRE(found(&findings, "dci.format_flag") == (status == VL_WRONG_FLAG));
    if (status != VL_OK) {
        return msg;
    }
    const vl_layout *layout = vl_dci_layout(codec, &msg);
    const vl_msg expected = plain_unpack(layout, payload.bits);
    vl_payload again;
    REQUIRE(same_msg(&msg, &expected) && vl_dci_pack(codec, &msg, &again) == VL_OK && again.size == payload.size);
    REQUIRE(plain_same(again.bits, plain_common(payload.bits, plain_run(0, layout->used))));
    REQUIRE(found(&findings, "dci.padding") !=
            plain_same(again.bits, plain_common(payload.bits, plain_run(0, payload.size))));

    vl_dci_info info;
    REQUIRE(vl_dci_interpret(codec, &msg, &info) == VL_OK);
    check_meaning(codec, &msg, &info);
    REQUIRE(info.allocation_status == VL_OK || info.allocation_status == VL_NOT_IN_FORMAT ||
            found(&findings, "dci.allocation"));
    REQUIRE(found(&findings, "dci.precoding.reserved") == (info.precoding.scheme == VL_PRECODING_RESERVED));
    REQUIRE(found(&findings, "dci.sps.validation") == (info.purpose == VL_DCI_SPS_INVALID && info.codewords > 0));
    return msg;
}

static void check_any_values(const vl_dci_codec *codec, const vl_msg *msg)
{
    const vl_layout *layout = vl_dci_layout(codec, msg);
    const bool fits = plain_first_misfit(layout, msg) == layout->count;
    vl_payload payload;
    const vl_status status = vl_dci_pack(codec, msg, &payload);
    REQUIRE(status == (fits ? VL_OK : VL_VALUE_TOO_WIDE) || status == VL_WRONG_FLAG);
    vl_dci_info info;
    REQUIRE(vl_dci_interpret(codec, msg, &info) == (fits ? VL_OK : VL_VALUE_TOO_WIDE));
    vl_allocation allocation;
    if (vl_dci_allocation(codec, msg, &allocation) == VL_OK) {
        check_in_band(codec, &allocation);
    }
    if (status == VL_OK) {
        /* Fields outside the layout are not sent, so they must not bear on the meaning. */
        vl_msg received;
        vl_dci_info sent;
        REQUIRE(vl_dci_unpack(codec, &payload, &received) == VL_OK &&
                vl_dci_interpret(codec, &received, &sent) == VL_OK);
        REQUIRE(sent.purpose == info.purpose && sent.csi_only == info.csi_only && sent.codewords == info.codewords);
        REQUIRE(sent.allocation.type == info.allocation.type && plain_same(sent.allocation.vrbs, info.allocation.vrbs));
        REQUIRE(memcmp(&sent.precoding, &info.precoding, sizeof info.precoding) == 0);
        REQUIRE(memcmp(&sent.antenna_ports, &info.antenna_ports, sizeof info.antenna_ports) == 0);
        for (size_t i = 0; i < 2; i++) {
            REQUIRE(sent.blocks[i].tbs == info.blocks[i].tbs && sent.blocks[i].rv == info.blocks[i].rv);
            REQUIRE(sent.blocks[i].ndi == info.blocks[i].ndi && sent.blocks[i].codeword == info.blocks[i].codeword);
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    input in = {0};
    if (size > 0) {
        memcpy(&in, data, size < sizeof in ? size : sizeof in);
    }
    const vl_dci_config config = config_from(&in);
    REQUIRE(vl_rnti_type_name(vl_dci_likely_rnti_type(&config)) != NULL);
    vl_dci_codec codec;
    if (vl_dci_init(&codec, &config) != VL_OK) {
        return 0;
    }
    const vl_payload payload = {plain_from_bytes(in.payload), (uint8_t)(codec.layout.size + in.size_error)};
    vl_msg msg = check_payload(&codec, payload);

    vl_rb_set rbs = {0, 0};
    for (size_t i = 0; i < 3; i++) {
        rbs = plain_with_run(rbs, in.runs[i][0], in.runs[i][1]);
    }
    (void)encodes(&codec, &msg, in.allocation_type, rbs, false);
    (void)encodes(&codec, &msg, in.allocation_type, rbs, true);

    for (size_t i = 0; i < 3; i++) {
        msg.field[in.overrides[i][0] % VL_FIELD_IDS] = (uint32_t)plain_number(&in.overrides[i][1], 4);
    }
    check_any_values(&codec, &msg);
    return 0;
}
