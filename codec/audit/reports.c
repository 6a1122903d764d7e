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

uint16_t vl_reports_add(vl_state_reports *reports, vl_sighting seen, uint32_t now, vl_csi_info report)
{
    vl_rntis_add(&reports->senders, seen.rnti);
    const uint16_t place =
        vl_tracker_add(&reports->tracker, seen.rnti, seen.cell, now, report.type == VL_CSI_APERIODIC);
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

void vl_reports_confirm(vl_event e, vl_state_reports *reports, vl_outcome *outcome)
{
    const vl_tracked latest = vl_tracker_find(&reports->tracker, e.seen.rnti, e.seen.cell, e.time);
    if (latest.status == VL_REPORT_FOUND) {
        const vl_confirmation found = {.found = true,
                                       .place = latest.place,
                                       .age = e.time - latest.time,
                                       .tag = reports->tags[latest.place],
                                       .report = reports->contents[latest.place]};
        outcome->confirmation = found;
    } else if (!vl_rntis_have(&reports->senders, e.seen.rnti)) {
        outcome->place = wait_for_csi(e, reports);
    } else if (latest.status == VL_REPORT_FORGOTTEN || vl_rntis_have(&reports->forgotten, e.seen.rnti)) {
        const vl_breach breach = {"a PMI is confirmed, and is not checked: reports from this RNTI had to be forgotten",
                                  vl_confirming_field(e.config.format), false, 0};
        vl_find(outcome, VL_RULE_FORGOTTEN_REPORT, breach);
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
