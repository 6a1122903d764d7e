#include "audit/reports.h"

#include <verilte/tracker.h>

#include "audit/rnti_set.h"

/*@ requires \valid(reports);
    assigns *reports; */
static void drop_all(vl_state_reports *reports)
{
    vl_tracker_init(&reports->tracker);
    reports->waiting_count = 0;
    reports->waiting_next = 0;
}

void vl_reports_init(vl_state_reports *reports)
{
    drop_all(reports);
    vl_rntis_clear(&reports->senders);
    vl_rntis_clear(&reports->forgotten);
}

void vl_reports_forget_all(vl_state_reports *reports)
{
    drop_all(reports);
    reports->forgotten = reports->senders;
}

/* The latest report up to and including a time. */
/*@ requires \valid_read(reports);
    assigns \nothing;
    ensures \result.status == VL_REPORT_FOUND ==> \result.place < VL_TRACKER_PLACES; */
static vl_tracked latest_until(const vl_state_reports *reports, vl_sighting seen, uint32_t time)
{
    const uint32_t now = time > UINT32_MAX - VL_CONFIRMATION_DELAY ? UINT32_MAX : time + VL_CONFIRMATION_DELAY;
    return vl_tracker_find(&reports->tracker, seen.rnti, seen.cell, now);
}

/* If the step back was really a silence, this report follows those that seem to be later. */
/*@ requires \valid(reports);
    assigns reports->tags[0 .. VL_TRACKER_PLACES - 1]; */
static void doubt_later(vl_state_reports *reports, vl_sighting seen, uint32_t now, uint32_t turned_at)
{
    const vl_tracked later = latest_until(reports, seen, turned_at);
    if (later.status == VL_REPORT_FOUND && later.time > now) {
        reports->tags[later.place] = 0;
    }
}

uint16_t vl_reports_add(vl_state_reports *reports, vl_sighting seen, uint32_t now, uint32_t turned_at,
                        vl_csi_info report)
{
    const bool aperiodic = report.type == VL_CSI_APERIODIC;
    vl_rntis_add(&reports->senders, seen.rnti);
    if (aperiodic && now < turned_at) {
        doubt_later(reports, seen, now, turned_at);
    }
    const uint16_t place = vl_tracker_add(&reports->tracker, seen.rnti, seen.cell, now, aperiodic);
    if (place < VL_TRACKER_PLACES) {
        reports->contents[place] = report;
        reports->tags[place] = seen.tag;
    }
    return place;
}

/*@ requires \valid_read(reports);
    assigns \nothing;
    ensures 0 <= \result <= VL_TIMELINE_WAITING; */
static int32_t waiting(const vl_state_reports *reports)
{
    return reports->waiting_count < VL_TIMELINE_WAITING ? (int32_t)reports->waiting_count : VL_TIMELINE_WAITING;
}

/* The latest take the places of the earliest. */
/*@ requires \valid(reports);
    assigns *reports; */
static uint16_t wait_for_csi(vl_event e, vl_state_reports *reports)
{
    const vl_state_waiting item = {e.seen.tag, e.time, e.seen.rnti, e.seen.cell, e.config.format, true};
    const uint32_t next = reports->waiting_next % VL_TIMELINE_WAITING;
    const int32_t count = waiting(reports);
    reports->waiting[next] = item;
    reports->waiting_next = next + 1;
    reports->waiting_count = (uint32_t)count + 1;
    return (uint16_t)(VL_TRACKER_PLACES + next);
}

/*@ assigns \nothing; */
static vl_breach unfounded(uint8_t format)
{
    const vl_breach breach = {"a PMI is confirmed, but this RNTI sent no aperiodic report for this cell 4 or more "
                              "subframes before",
                              vl_confirming_field(format), true, 0};
    return breach;
}

/*@ requires \valid(reports);
    assigns reports->waiting[0 .. VL_TIMELINE_WAITING - 1]; */
static void stop_waiting(vl_state_reports *reports, uint16_t rnti)
{
    const int32_t count = waiting(reports);
    /*@ loop invariant 0 <= i <= count;
        loop assigns i, reports->waiting[0 .. VL_TIMELINE_WAITING - 1];
        loop variant count - i; */
    for (int32_t i = 0; i < count; i++) {
        if (reports->waiting[i].rnti == rnti) {
            reports->waiting[i].open = false;
        }
    }
}

/* An entry without ports hides the reports of the RNTI's last owner, from this subframe on. */
/*@ requires \valid(reports);
    assigns *reports; */
static void hide_reports(vl_event e, uint8_t cell, vl_state_reports *reports)
{
    const vl_csi_info none = {.type = VL_CSI_APERIODIC};
    const uint32_t time = e.time < VL_CONFIRMATION_DELAY ? 0 : e.time - VL_CONFIRMATION_DELAY;
    vl_sighting seen = e.seen;
    seen.cell = cell;
    if (latest_until(reports, seen, UINT32_MAX).status != VL_REPORT_NONE) {
        (void)vl_reports_add(reports, seen, time, e.time > e.turned_at ? e.time : e.turned_at, none);
    }
}

void vl_reports_reassign(vl_event e, vl_state_reports *reports)
{
    if (!vl_rntis_have(&reports->senders, e.seen.rnti)) {
        stop_waiting(reports, e.seen.rnti);
        return;
    }
    /*@ loop invariant 0 <= cell <= 8;
        loop assigns cell, *reports;
        loop variant 8 - cell; */
    for (int32_t cell = 0; cell < 8; cell++) {
        hide_reports(e, (uint8_t)cell, reports);
    }
}

/*@ requires \valid(outcome);
    assigns *outcome; */
static void leave_unchecked(vl_event e, const char *reason, uint64_t other, vl_outcome *outcome)
{
    const vl_breach breach = {reason, vl_confirming_field(e.config.format), false, other};
    vl_find(outcome, VL_RULE_UNKNOWN_REPORT, breach);
}

/* Whether the answer would be another if the last step back was really a silence, or may be once the trace goes on. */
/*@ requires \valid_read(reports) && (latest.status == VL_REPORT_FOUND ==> latest.place < VL_TRACKER_PLACES);
    assigns \nothing; */
static bool is_out_of_order(vl_event e, vl_tracked latest, const vl_state_reports *reports)
{
    const bool behind = (int64_t)e.time - VL_CONFIRMATION_DELAY < e.turned_at;
    if (latest.status != VL_REPORT_FOUND) {
        return behind;
    }
    return reports->tags[latest.place] == 0 ||
           (behind && latest_until(reports, e.seen, e.turned_at).place != latest.place);
}

/*@ requires \valid_read(reports) && \valid(outcome) && latest.place < VL_TRACKER_PLACES;
    assigns *outcome; */
static void confirm_entry(vl_event e, vl_tracked latest, const vl_state_reports *reports, vl_outcome *outcome)
{
    const vl_confirmation found = {.found = true,
                                   .place = latest.place,
                                   .age = e.time > latest.time ? e.time - latest.time : 0,
                                   .tag = reports->tags[latest.place],
                                   .report = reports->contents[latest.place]};
    /* A message under a temporary C-RNTI is itself what hid the reports. */
    const uint64_t other = found.tag == e.seen.tag ? 0 : found.tag;
    if (found.report.ports != 0) {
        outcome->confirmation = found;
    } else if (e.certain) {
        const vl_breach breach = {"a PMI is confirmed, but this RNTI went to a new UE, which sent no aperiodic report "
                                  "for this cell 4 or more subframes before",
                                  vl_confirming_field(e.config.format), true, other};
        vl_find(outcome, VL_RULE_NO_REPORT, breach);
    } else {
        leave_unchecked(e, "a PMI is confirmed, and is not checked: this RNTI went to a new UE after its last report",
                        other, outcome);
    }
}

void vl_reports_confirm(vl_event e, vl_state_reports *reports, vl_outcome *outcome)
{
    const vl_tracked latest = vl_tracker_find(&reports->tracker, e.seen.rnti, e.seen.cell, e.time);
    const bool found = latest.status == VL_REPORT_FOUND;
    if (e.seen.lost_report != 0 && (!found || reports->tags[latest.place] < e.seen.lost_report)) {
        leave_unchecked(e,
                        "a PMI is confirmed, and is not checked: a report from this RNTI could not be read or placed",
                        e.seen.lost_report, outcome);
    } else if (!vl_rntis_have(&reports->senders, e.seen.rnti)) {
        outcome->place = wait_for_csi(e, reports);
    } else if (is_out_of_order(e, latest, reports)) {
        leave_unchecked(e,
                        "a PMI is confirmed, and is not checked: a step back in time leaves the latest report in doubt",
                        0, outcome);
    } else if (found) {
        confirm_entry(e, latest, reports, outcome);
    } else if (latest.status == VL_REPORT_FORGOTTEN || vl_rntis_have(&reports->forgotten, e.seen.rnti)) {
        leave_unchecked(e, "a PMI is confirmed, and is not checked: reports from this RNTI had to be forgotten", 0,
                        outcome);
    } else {
        vl_find(outcome, VL_RULE_NO_REPORT, unfounded(e.config.format));
    }
}

/* The earliest waiting confirmation of this RNTI that no report from `now` on can qualify for, or -1. */
/*@ requires \valid_read(reports);
    assigns \nothing;
    ensures -1 <= \result < VL_TIMELINE_WAITING; */
static int32_t first_due(const vl_state_reports *reports, uint16_t rnti, uint32_t now)
{
    const int32_t count = waiting(reports);
    int32_t first = -1;
    /*@ loop invariant 0 <= i <= count && -1 <= first < i;
        loop assigns i, first;
        loop variant count - i; */
    for (int32_t i = 0; i < count; i++) {
        const vl_state_waiting *item = &reports->waiting[i];
        if (item->rnti == rnti && item->open && (int64_t)item->time - VL_CONFIRMATION_DELAY < now &&
            (first < 0 || item->time < reports->waiting[first].time) &&
            vl_tracker_find(&reports->tracker, rnti, item->cell, item->time).status == VL_REPORT_NONE) {
            first = i;
        }
    }
    return first;
}

bool vl_reports_overdue(vl_state_reports *reports, uint16_t rnti, uint32_t now, vl_overdue *overdue)
{
    const int32_t due = vl_rntis_have(&reports->senders, rnti) ? first_due(reports, rnti, now) : -1;
    if (due < 0) {
        return false;
    }
    const vl_state_waiting item = reports->waiting[due];
    const vl_overdue found = {(uint16_t)(VL_TRACKER_PLACES + due), item.format, item.tag,
                              vl_timed_finding_of(VL_RULE_NO_REPORT, unfounded(item.format))};
    reports->waiting[due].open = false;
    *overdue = found;
    return true;
}
