#include "support/timeline_check.h"

#include <stdio.h>
#include <string.h>
#include <verilte/csi.h>

vl_sighting next_sighting;
vl_timeline timeline;

void start_trace(bool complete)
{
    memset(&timeline, 1, sizeof timeline); /* nothing may rest on what the memory held */
    vl_timeline_init(&timeline, complete);
    next_sighting = (vl_sighting){0};
}

static vl_sighting sighting_at(uint32_t time, uint16_t rnti)
{
    next_sighting.tag++;
    vl_sighting seen = next_sighting;
    seen.sfn = time / 10 % 1024;
    seen.subframe = (uint8_t)(time % 10);
    seen.rnti = rnti;
    return seen;
}

vl_outcome send_dci(uint32_t time, uint16_t rnti, vl_dci_config config, vl_msg msg, const char *rules)
{
    config.subframe = (uint8_t)(time % 10);
    const vl_dci_codec codec = codec_of(config);
    msg.field[VL_DCI_FLAG] = config.format == VL_DCI_1A;
    vl_outcome outcome;
    const vl_status status = vl_timeline_dci(&timeline, sighting_at(time, rnti), &codec, &msg, &outcome);
    CHECK(status == VL_OK, "at %u: %s", time, vl_status_text(status));
    char found[512] = "";
    for (uint8_t i = 0; i < outcome.count; i++) {
        const vl_timed_finding *item = &outcome.findings[i];
        const size_t length = strlen(found);
        if (item->severity == VL_ERROR || strcmp(rules, "*") != 0) {
            (void)snprintf(found + length, sizeof found - length, "%s%s%s", length > 0 ? " " : "",
                           vl_rule_at(item->finding.rule)->name, item->severity == VL_ERROR ? "!" : "");
        }
    }
    CHECK(strcmp(found, strcmp(rules, "*") == 0 ? "" : rules) == 0, "at %u: '%s', not '%s'", time, found, rules);
    return outcome;
}

vl_outcome send_csi(uint32_t time, uint16_t rnti, vl_csi_config config, vl_msg msg)
{
    vl_csi_codec codec;
    vl_csi_info info;
    vl_outcome outcome;
    CHECK(vl_csi_init(&codec, &config) == VL_OK && vl_csi_interpret(&codec, &msg, &info) == VL_OK, "at %u", time);
    CHECK(vl_timeline_csi(&timeline, sighting_at(time, rnti), &info, &outcome) == VL_OK, "at %u", time);
    return outcome;
}
