/* The audit over time on any sequence of messages. Three timelines see them: a complete one, which is held against
   a model that keeps every message; a sniffed one; and a complete one that crowds of other RNTIs also pass through.
   Input: the cell, then for each event its kind, its step in time, its UE, and 8 bytes of payload. */
#include "../tests/support/plain_bits.h"
#include "support/harness.h"
#include "support/plain_tracker.h"

#include <string.h>
#include <verilte/csi.h>
#include <verilte/dci.h>
#include <verilte/timeline.h>

enum { EVENT = 11, MOST_EVENTS = 100, MOST_CROWDS = 2, N_RB = 15 };
enum { UPLINK = 16, UPLINK_LIFETIME = 500, FIRST_UE = 100, UES = 4 };
enum { COMPLETE, SNIFFED, CROWDED, TIMELINES };
enum { REPORT = VL_DCI_FORMAT_COUNT, CROWD, KINDS };

typedef struct {
    uint16_t rnti;
    uint8_t rnti_type;
    uint32_t process;
    int64_t time;
    vl_dci_info info;
} assignment;

static struct {
    vl_timeline timelines[TIMELINES];
    vl_dci_config cell;
    plain_tracker all;
    assignment sent[MOST_EVENTS];
    size_t sent_count, crowds;
    uint64_t tag;
    int64_t time;
    uint64_t owned_from[UES]; /* the tag of the last message under a temporary C-RNTI */
    bool in_order;
} run;

static vl_sighting sighting(uint16_t rnti)
{
    return (vl_sighting){
        .tag = ++run.tag, .sfn = (uint32_t)(run.time / 10 % 1024), .subframe = (uint8_t)(run.time % 10), .rnti = rnti};
}

static const vl_timed_finding *finding_of(const vl_outcome *outcome, const char *rule)
{
    for (uint8_t i = 0; i < outcome->count; i++) {
        if (strcmp(vl_rule_at(outcome->findings[i].finding.rule)->name, rule) == 0) {
            return &outcome->findings[i];
        }
    }
    return NULL;
}

static void check_severities(const vl_outcome outcomes[TIMELINES])
{
    for (size_t which = 0; which < TIMELINES; which++) {
        for (uint8_t i = 0; i < outcomes[which].count; i++) {
            const vl_timed_finding *item = &outcomes[which].findings[i];
            const vl_rule *rule = vl_rule_at(item->finding.rule);
            REQUIRE(rule != NULL && finding_of(&outcomes[which], rule->name) == item && item->other < run.tag);
            REQUIRE(item->finding.reason != NULL && item->finding.clause != NULL);
            REQUIRE(which != SNIFFED || item->severity == rule->severity);
            if (which == CROWDED && item->severity == VL_ERROR && run.in_order) {
                const vl_timed_finding *uncrowded = finding_of(&outcomes[COMPLETE], rule->name);
                REQUIRE(uncrowded != NULL && uncrowded->severity == VL_ERROR);
            }
        }
    }
}

static void check_confirmation(uint16_t rnti, const vl_outcome *outcome)
{
    const plain_report *expected = plain_latest(&run.all, rnti, 0, run.time);
    const bool confirms = outcome->info.precoding.scheme >= VL_PRECODING_REPORTED_PMI;
    bool sent_csi = false;
    for (size_t i = 0; i < run.all.count; i++) {
        sent_csi = sent_csi || run.all.reports[i].rnti == rnti;
    }
    if (expected != NULL && expected->tag < run.owned_from[rnti - FIRST_UE]) {
        expected = NULL;
    }
    const bool unfounded = finding_of(outcome, "dci.pmi_confirmation.no_report") != NULL;
    if (finding_of(outcome, "dci.pmi_confirmation.unchecked") != NULL) {
        REQUIRE(confirms && !unfounded && !outcome->confirmation.found);
        REQUIRE(!run.in_order || (expected == NULL && run.owned_from[rnti - FIRST_UE] != 0));
    } else if (run.in_order || run.owned_from[rnti - FIRST_UE] == 0) {
        REQUIRE(outcome->confirmation.tag == (confirms && expected != NULL ? expected->tag : 0));
        REQUIRE(unfounded == (confirms && sent_csi && !expected));
    }
}

/* Goes back through the process's messages for as long as the NDI stays. */
static uint32_t plain_tbs(const assignment *now, size_t block)
{
    for (const assignment *then = now + 1; then-- > run.sent;) {
        const vl_dci_block sent = then->info.blocks[block];
        if (then->rnti != now->rnti || then->process != now->process || !sent.enabled) {
            continue;
        }
        if (sent.ndi != now->info.blocks[block].ndi || then->rnti_type != now->rnti_type) {
            return 0;
        }
        if (sent.mcs <= 28) {
            return now->process >= UPLINK && now->time - then->time > UPLINK_LIFETIME ? 0 : sent.tbs;
        }
    }
    return 0;
}

static void check_sizes(const vl_dci_codec *codec, const vl_msg *msg, uint16_t rnti, const vl_outcome *outcome)
{
    assignment now = {rnti, codec->config.rnti_type, msg->field[VL_DCI_HARQ_PROCESS], run.time, {0}};
    REQUIRE(vl_dci_interpret(codec, msg, &now.info) == VL_OK);
    const bool uplink = now.info.purpose == VL_DCI_UPLINK_GRANT && run.cell.duplex == VL_FDD &&
                        now.rnti_type != VL_RNTI_TEMP_C && now.info.csi_only == VL_CSI_ONLY_NO;
    if (!run.in_order || now.info.allocation_status != VL_OK ||
        (!uplink && now.info.purpose != VL_DCI_DOWNLINK_ASSIGNMENT)) {
        return;
    }
    now.process = uplink ? UPLINK + (uint32_t)(run.time % 8) : now.process;
    run.sent[run.sent_count] = now;
    for (size_t block = 0; block < 2; block++) {
        const bool enabled = now.info.blocks[block].enabled;
        REQUIRE(outcome->info.blocks[block].tbs == (enabled ? plain_tbs(&run.sent[run.sent_count], block) : 0));
    }
    run.sent_count++;
}

static void send_dci(const uint8_t *event, uint16_t rnti, vl_bits bits)
{
    static const uint8_t types[8] = {[5] = VL_RNTI_SPS_C, [6] = VL_RNTI_TEMP_C, [7] = VL_RNTI_RA};
    vl_dci_config config = run.cell;
    config.format = event[0] % KINDS;
    config.rnti_type = types[event[2] >> 5];
    config.subframe = (uint8_t)(run.time % 10);
    vl_dci_codec codec;
    vl_msg msg;
    REQUIRE(vl_dci_init(&codec, &config) == VL_OK);
    if (vl_dci_unpack(&codec, &(vl_payload){bits, codec.layout.size}, &msg) != VL_OK) {
        return;
    }
    vl_sighting seen = sighting(rnti);
    seen.restricted = (event[2] & 4) != 0;
    seen.codebook_subset = bits.head;
    vl_outcome outcomes[TIMELINES];
    for (size_t which = 0; which < TIMELINES; which++) {
        REQUIRE(vl_timeline_dci(&run.timelines[which], seen, &codec, &msg, &outcomes[which]) == VL_OK);
        if (config.rnti_type == VL_RNTI_TEMP_C && (outcomes[which].info.purpose == VL_DCI_DOWNLINK_ASSIGNMENT ||
                                                   outcomes[which].info.purpose == VL_DCI_UPLINK_GRANT)) {
            run.owned_from[rnti - FIRST_UE] = seen.tag;
        }
        if (config.rnti_type != VL_RNTI_RA) {
            check_confirmation(rnti, &outcomes[which]);
        }
    }
    check_severities(outcomes);
    if (config.rnti_type != VL_RNTI_RA) {
        check_sizes(&codec, &msg, rnti, &outcomes[COMPLETE]);
    }
}

static void send_report(const uint8_t *event, uint16_t rnti, vl_bits bits)
{
    const uint8_t mode = event[10] % VL_CSI_MODE_COUNT;
    const bool periodic = mode == VL_CSI_MODE_1_1;
    const vl_csi_config config = {.mode = mode,
                                  .type = periodic ? VL_CSI_TYPE_2 : VL_CSI_APERIODIC,
                                  .n_rb_dl = N_RB,
                                  .ports = run.cell.ports,
                                  .rank = (uint8_t)(1 + event[9] % run.cell.ports)};
    vl_csi_codec codec;
    vl_msg msg;
    vl_csi_info info;
    if (vl_csi_init(&codec, &config) != VL_OK) {
        return;
    }
    REQUIRE(vl_unpack(&codec.layout, &(vl_payload){bits, codec.layout.size}, &msg) == VL_OK);
    REQUIRE(vl_csi_interpret(&codec, &msg, &info) == VL_OK);
    const vl_sighting seen = sighting(rnti);
    run.all.reports[run.all.count++] = (plain_report){run.time, seen.tag, rnti, 0, !periodic};
    for (size_t which = 0; which < TIMELINES; which++) {
        vl_outcome outcome;
        vl_overdue overdue;
        REQUIRE(vl_timeline_csi(&run.timelines[which], seen, &info, &outcome) == VL_OK);
        for (uint64_t count = 0; vl_timeline_overdue(&run.timelines[which], rnti, &overdue); count++) {
            REQUIRE(count < run.tag && overdue.tag < seen.tag && overdue.place < VL_TIMELINE_PLACES);
        }
    }
}

/* More RNTIs than a timeline has room for, each in a subframe of its own. */
static void send_crowd(void)
{
    vl_dci_codec codec;
    vl_dci_config config = run.cell;
    config.format = VL_DCI_1;
    REQUIRE(vl_dci_init(&codec, &config) == VL_OK);
    for (int32_t rnti = 1000; rnti <= 1000 + VL_TIMELINE_UES; rnti++) {
        vl_outcome outcome;
        run.time++;
        REQUIRE(vl_timeline_dci(&run.timelines[CROWDED], sighting((uint16_t)rnti), &codec, &(vl_msg){{0}}, &outcome) ==
                VL_OK);
    }
    run.time++;
}

static void take(const uint8_t *event)
{
    const int32_t kind = event[0] % KINDS;
    const int32_t step = event[1] < 250 ? event[1] % 12 : 249 - event[1];
    const uint16_t rnti = (uint16_t)(FIRST_UE + event[2] % UES);
    const vl_bits bits = {plain_number(&event[3], 8), 0};
    run.time += step;
    run.in_order = run.in_order && step >= 0;
    if (kind < REPORT) {
        send_dci(event, rnti, bits);
    } else if (kind == REPORT) {
        send_report(event, rnti, bits);
    } else if (run.crowds++ < MOST_CROWDS) {
        send_crowd();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0) {
        return 0;
    }
    run.cell = (vl_dci_config){.n_rb_dl = N_RB,
                               .ports = (data[0] & 8) != 0 ? 4 : 2,
                               .duplex = data[0] % 8 < 7 ? VL_TDD : VL_FDD,
                               .tdd_config = data[0] % 8 % 7};
    for (size_t which = 0; which < TIMELINES; which++) {
        vl_timeline_init(&run.timelines[which], which != SNIFFED);
    }
    run.all.count = run.sent_count = run.crowds = run.tag = 0;
    memset(run.owned_from, 0, sizeof run.owned_from);
    run.time = 10200;
    run.in_order = true;
    for (size_t at = 1; at + EVENT <= size && at < (size_t)EVENT * MOST_EVENTS; at += EVENT) {
        take(&data[at]);
    }
    return 0;
}
