/* Takes each message through the clock and the parts of the audit over time. */
#include <verilte/dci.h>
#include <verilte/tracker.h>

#include "audit/reports.h"
#include "audit/rnti_set.h"
#include "audit/ue_table.h"
#include "cell/harq_timing.h"
#include "dci/classes.h"

/*@ requires \valid(recent);
    assigns recent->count, recent->next, recent->latest_time; */
static void drop_allocations(vl_state_recent *recent)
{
    recent->count = 0;
    recent->next = 0;
    recent->latest_time = 0;
}

void vl_timeline_init(vl_timeline *timeline, bool complete)
{
    const vl_clock unstarted = {0};
    timeline->clock = unstarted;
    timeline->last_tag = 0;
    timeline->access_until = 0;
    timeline->turned_at = 0;
    timeline->complete = complete;
    timeline->sps_seen = false;
    drop_allocations(&timeline->recent);
    vl_reports_init(&timeline->reports);
    timeline->ues.count = 0;
    vl_rntis_clear(&timeline->ues.forgotten);
}

/*@ requires \valid(outcome);
    assigns *outcome; */
static void blank(vl_outcome *outcome, vl_dci_info info, bool backwards)
{
    const vl_confirmation none = {.place = VL_NO_PLACE};
    outcome->place = VL_NO_PLACE;
    outcome->backwards = backwards;
    outcome->info = info;
    outcome->confirmation = none;
    outcome->count = 0;
}

/*@ requires \valid(timeline);
    assigns *timeline; */
static void start_anew(vl_timeline *timeline)
{
    drop_allocations(&timeline->recent);
    vl_reports_forget_all(&timeline->reports);
    vl_ues_forget_all(&timeline->ues);
    timeline->turned_at = 0;
    if (timeline->access_until != 0) {
        timeline->access_until = (int64_t)timeline->clock.now + VL_BLOCK_LIFETIME;
    }
}

/* [REQ-TIME-BACKWARDS] */
/*@ requires \valid(timeline) && \valid(outcome);
    assigns *timeline, *outcome; */
static void arrive(vl_timeline *timeline, vl_sighting seen, vl_dci_info info, vl_outcome *outcome)
{
    const uint32_t before = timeline->clock.now;
    const uint8_t how = vl_clock_move(&timeline->clock, seen.sfn, seen.subframe);
    blank(outcome, info, how != VL_CLOCK_ON);
    vl_breach breach = {"the time runs backwards", VL_NO_FIELD, false, timeline->last_tag};
    if (how == VL_CLOCK_RESTART) {
        breach.reason = "the time runs backwards, or leaps too far to follow, so all before is forgotten";
        start_anew(timeline);
    } else if (how == VL_CLOCK_BACK && before > timeline->turned_at) {
        timeline->turned_at = before;
    }
    if (how != VL_CLOCK_ON) {
        vl_find(outcome, VL_RULE_BACKWARDS, breach);
    }
    timeline->last_tag = seen.tag;
}

/*@ requires \valid_read(msg);
    assigns \nothing;
    ensures \result.config.tdd_config == c.tdd_config; */
static vl_event event_of(vl_dci_config c, vl_sighting seen, const vl_msg *msg, vl_dci_info info, vl_bits payload)
{
    vl_event e = {.config = c,
                  .info = info,
                  .seen = seen,
                  .payload = payload,
                  .harq_process = msg->field[VL_DCI_HARQ_PROCESS],
                  .dai = msg->field[VL_DCI_DAI],
                  .ul_index = msg->field[VL_DCI_UL_INDEX],
                  .cyclic_shift = (uint8_t)(msg->field[VL_DCI_CYCLIC_SHIFT] % 8)};
    if (c.carrier_indicator && c.search_space == VL_SPACE_UE) {
        e.seen.cell = (uint8_t)(msg->field[VL_DCI_CARRIER_INDICATOR] % 8);
    }
    return e;
}

/* `dci.subframe` lets subframe 0 pass, which is also what a caller gives who does not know. [REQ-DCI-GRANT-SUBFRAME] */
/*@ requires Event(e) && \valid(outcome);
    assigns *outcome; */
static void check_grant_subframe(vl_event e, vl_outcome *outcome)
{
    if (vl_is_uplink(e.config.format) && e.info.purpose != VL_DCI_SPS_RELEASE && e.seen.subframe == 0 &&
        vl_pusch_time(e.config, e.time, 2, 0) == VL_NEVER) {
        const vl_breach breach = {"this TDD configuration has no uplink grant in subframe 0", VL_NO_FIELD, e.complete,
                                  0};
        vl_find(outcome, VL_RULE_GRANT_SUBFRAME, breach);
    }
}

/* A repeat gets its sizes like the first sighting, which has the findings. */
/*@ requires Event(e) && \valid(ues) && \valid(outcome);
    assigns *ues, *outcome; */
static void follow_ue(vl_event e, bool repeat, vl_state_ues *ues, vl_outcome *outcome)
{
    vl_state_ue *ue = &ues->items[vl_ue_place(ues, e.seen.rnti, e.seen.cell, e.time)];
    vl_event known = e;
    known.whole = e.certain && !vl_rntis_have(&ues->forgotten, e.seen.rnti);
    const uint8_t count = outcome->count;
    vl_follow_harq(known, ue, outcome);
    if (repeat) {
        outcome->count = count;
    } else {
        vl_follow_dai(known, ue, outcome);
        vl_follow_assignment(known, ue, outcome);
    }
}

/* A step back may really be a silence of about 10 s. The two readings agree again once all that came before it is over. */
/*@ requires \valid(timeline);
    assigns timeline->sps_seen, timeline->access_until;
    ensures \result.config.tdd_config == e.config.tdd_config; */
static vl_event in_context(vl_event e, vl_timeline *timeline)
{
    e.time = timeline->clock.now;
    e.turned_at = timeline->turned_at;
    e.complete = timeline->complete;
    e.certain = e.complete && e.time > (int64_t)e.turned_at + VL_BLOCK_LIFETIME;
    e.sps_seen = timeline->sps_seen || e.config.rnti_type == VL_RNTI_SPS_C;
    e.access_until = timeline->access_until;
    if (e.config.rnti_type == VL_RNTI_RA) {
        e.access_until = (int64_t)(e.time > e.turned_at ? e.time : e.turned_at) + VL_BLOCK_LIFETIME;
    }
    timeline->sps_seen = e.sps_seen;
    timeline->access_until = e.access_until;
    return e;
}

/*@ requires Event(e) && \valid(timeline) && \valid(outcome);
    assigns *timeline, *outcome; */
static void follow(vl_event e, vl_timeline *timeline, vl_outcome *outcome)
{
    if (e.time < timeline->recent.latest_time) {
        drop_allocations(&timeline->recent);
    }
    const bool repeat = vl_is_repeat(e, &timeline->recent);
    const uint8_t type = e.config.rnti_type;
    if (e.info.purpose != VL_DCI_BROADCAST && (type == VL_RNTI_C || type == VL_RNTI_SPS_C || type == VL_RNTI_TEMP_C)) {
        if (type == VL_RNTI_TEMP_C) {
            vl_reports_reassign(e, &timeline->reports);
        }
        vl_follow_precoding(e, &timeline->reports, outcome);
        follow_ue(e, repeat, &timeline->ues, outcome);
    }
    if (!repeat) {
        check_grant_subframe(e, outcome);
        vl_follow_allocation(e, &timeline->recent, outcome);
    }
}

typedef struct {
    vl_status status;
    vl_event event;
} reading;

/*@ requires \valid_read(codec) && Packable(codec) && \valid_read(msg);
    assigns \nothing;
    ensures Event(\result.event); */
static reading read_message(vl_sighting seen, const vl_dci_codec *codec, const vl_msg *msg)
{
    const vl_dci_config c = codec->config;
    vl_payload payload = {{0, 0}, 0};
    vl_dci_info info = {0};
    const vl_status status = vl_dci_pack(codec, msg, &payload);
    (void)vl_dci_interpret(codec, msg, &info); /* it refuses only what packing refuses */
    const reading read = {status, event_of(c, seen, msg, info, payload.bits)};
    return read;
}

vl_status vl_timeline_dci(vl_timeline *timeline, vl_sighting seen, const vl_dci_codec *codec, const vl_msg *msg,
                          vl_outcome *outcome)
{
    if (seen.subframe > 9) {
        return VL_BAD_SUBFRAME;
    }
    const reading read = read_message(seen, codec, msg);
    if (read.status != VL_OK) {
        return read.status;
    }
    arrive(timeline, seen, read.event.info, outcome);
    const uint8_t purpose = read.event.info.purpose;
    if (purpose != VL_DCI_PDCCH_ORDER && purpose != VL_DCI_POWER_CONTROL && purpose != VL_DCI_MCCH_NOTIFICATION) {
        follow(in_context(read.event, timeline), timeline, outcome);
    }
    return VL_OK;
}

vl_status vl_timeline_csi(vl_timeline *timeline, vl_sighting seen, const vl_csi_info *report, vl_outcome *outcome)
{
    if (seen.subframe > 9) {
        return VL_BAD_SUBFRAME;
    }
    const vl_csi_info content = *report;
    const vl_dci_info no_dci = {0};
    arrive(timeline, seen, no_dci, outcome);
    const uint16_t place = vl_reports_add(&timeline->reports, seen, timeline->clock.now, timeline->turned_at, content);
    outcome->place = place;
    return VL_OK;
}

bool vl_timeline_overdue(vl_timeline *timeline, uint16_t rnti, vl_overdue *overdue)
{
    return vl_reports_overdue(&timeline->reports, rnti, timeline->clock.now, overdue);
}
