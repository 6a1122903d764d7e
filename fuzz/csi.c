/* The report codec under any configuration: sizes against the standard's totals, both inversions, meanings that lie
   in their ranges, and an audit that agrees with them.
   Input: up to five cells of 9 bytes of configuration and 16 of bits. */
#include "../tests/support/csi_model.h"
#include "../tests/support/plain_bits.h"
#include "support/harness.h"

#include <string.h>
#include <verilte/audit.h>
#include <verilte/codebook.h>
#include <verilte/csi.h>

enum { CONFIG_BYTES = 9, CELL_BYTES = CONFIG_BYTES + 16 };

static bool breaks(const vl_findings *findings, const char *rule)
{
    for (uint8_t i = 0; i < findings->count; i++) {
        if (strcmp(vl_rule_at(findings->items[i].rule)->name, rule) == 0) {
            return true;
        }
    }
    return false;
}

/* Whether some differential CQI leads out of range. */
static bool check_cqis(const vl_csi_codec *codec, const vl_msg *msg)
{
    static const uint8_t places[] = {
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, VL_CSI_SELECTED, VL_CSI_WIDEBAND};
    bool strays = false;
    for (size_t i = 0; i < 3 * sizeof places; i++) {
        vl_cqi_range range = {0, 0};
        const vl_status status = vl_csi_cqi(codec, msg, (uint8_t)(i % 3), places[i / 3], &range);
        REQUIRE(range.least <= range.most && range.most <= 15 && (i % 3 < 2 || status == VL_NOT_IN_REPORT));
        strays = strays || status == VL_NO_SUCH_CQI;
    }
    return strays;
}

static void check_precoders(const vl_csi_codec *codec, const vl_csi_info *info)
{
    for (uint32_t prb = 0; prb <= VL_MAX_RB; prb++) {
        const uint8_t index = vl_csi_index_at(info, (uint8_t)prb);
        vl_precoder precoder;
        if (index != VL_CSI_NONE) {
            REQUIRE(prb < info->n_rb_dl && index < 16);
            REQUIRE(info->ports == 8 || vl_downlink_precoder(info->ports, info->rank, index, &precoder) == VL_OK);
        }
    }
    for (uint8_t i = 0; i < info->selection.count; i++) {
        REQUIRE(plain_count(vl_csi_subband_prbs(codec, info->selection.subbands[i])) > 0);
    }
}

static void check_report(const vl_csi_codec *codec, vl_payload payload)
{
    const vl_csi_config c = codec->config;
    vl_msg msg;
    vl_payload again;
    vl_csi_info info;
    vl_findings findings;
    REQUIRE(codec->layout.size == model_report_size(c));
    REQUIRE(vl_unpack(&codec->layout, &payload, &msg) == VL_OK && vl_pack(&codec->layout, &msg, &again) == VL_OK);
    REQUIRE(plain_same(again.bits, payload.bits));
    REQUIRE(vl_csi_interpret(codec, &msg, &info) == VL_OK);
    check_precoders(codec, &info);

    vl_csi_audit(codec, &payload, &findings);
    REQUIRE(!breaks(&findings, "csi.size") && breaks(&findings, "csi.cqi.range") == check_cqis(codec, &msg));
    if (c.type == VL_CSI_APERIODIC && info.subbands.selected > 0) {
        const bool named = msg.field[VL_CSI_POSITIONS] < model_selections(c.n_rb_dl);
        uint32_t positions = 0;
        REQUIRE((vl_csi_positions_of(codec, info.selection, &positions) == VL_OK) == named);
        REQUIRE(named ? positions == msg.field[VL_CSI_POSITIONS] : breaks(&findings, "csi.subband_positions"));
    }
    payload.size++;
    vl_csi_audit(codec, &payload, &findings);
    REQUIRE(breaks(&findings, "csi.size"));
}

static void check_joining(const vl_payload *cells, uint8_t count)
{
    vl_csi_joined joined;
    vl_payload back[VL_CSI_MAX_CELLS];
    for (uint8_t i = 0; i < count; i++) {
        back[i].size = cells[i].size;
    }
    REQUIRE(vl_csi_join(cells, count, &joined) == VL_OK && vl_csi_split(&joined, back, count) == VL_OK);
    for (uint8_t i = 0; i < count; i++) {
        REQUIRE(plain_same(back[i].bits, cells[i].bits));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    vl_payload cells[VL_CSI_MAX_CELLS];
    uint8_t count = 0;
    for (size_t at = 0; at + CELL_BYTES <= size && at / CELL_BYTES < VL_CSI_MAX_CELLS; at += CELL_BYTES) {
        const uint8_t *b = data + at;
        const vl_csi_config config = {b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8] % 2 == 1};
        vl_csi_codec codec;
        if (vl_csi_init(&codec, &config) == VL_OK) {
            const vl_bits bits = plain_common(plain_from_bytes(b + CONFIG_BYTES), plain_run(0, codec.layout.size));
            cells[count] = (vl_payload){bits, codec.layout.size};
            check_report(&codec, cells[count++]);
        }
    }
    if (count > 0) {
        check_joining(cells, count);
    }
    return 0;
}
