/* Resource blocks and assignments that are given twice in one subframe. [REQ-RA-OVERLAP] [REQ-HARQ-ONE] */
#include "audit/time_checks.h"
#include "bits/string.h"
#include "cell/harq_timing.h"
#include "dci/classes.h"

/*@ requires \valid_read(recent);
    assigns \nothing;
    ensures 0 <= \result <= VL_TIMELINE_RECENT; */
static int32_t held(const vl_state_recent *recent)
{
    return recent->count < VL_TIMELINE_RECENT ? (int32_t)recent->count : VL_TIMELINE_RECENT;
}

bool vl_is_repeat(vl_event e, const vl_state_recent *recent)
{
    const int32_t count = held(recent);
    /*@ loop invariant 0 <= i <= count;
        loop assigns i;
        loop variant count - i; */
    for (int32_t i = 0; i < count; i++) {
        const vl_state_allocation *item = &recent->items[i];
        if (item->time == e.time && item->rnti == e.seen.rnti && item->cell == e.seen.cell &&
            item->format == e.config.format && vl_bits_equal(item->payload, e.payload)) {
            return true;
        }
    }
    return false;
}

/*@ assigns \nothing; */
static bool meet(vl_rb_set a, vl_rb_set b)
{
    return (a.head & b.head) != 0 || (a.tail & b.tail) != 0;
}

/* Multi-user MIMO lets UEs share blocks. A serving cell other than 0 may be a different one for each UE. */
/*@ assigns \nothing; */
static bool collide(vl_state_allocation a, vl_state_allocation b)
{
    const bool uplink = vl_is_uplink(a.format);
    if (uplink != vl_is_uplink(b.format) || a.cell != b.cell) {
        return false;
    }
    const bool told_apart = uplink ? a.cyclic_shift != b.cyclic_shift : a.shareable && b.shareable;
    if (a.rnti != b.rnti && (told_apart || a.cell != 0)) {
        return false;
    }
    return meet(a.prbs[0], b.prbs[0]) || meet(a.prbs[1], b.prbs[1]);
}

/* Transmission mode 5, and the modes with UE-specific reference signals. TS 36.213 7.1. */
/*@ assigns \nothing; */
static bool is_shareable(vl_dci_config c)
{
    return c.format == VL_DCI_1D || c.format == VL_DCI_2B || c.format == VL_DCI_2C ||
           (c.format == VL_DCI_1 && c.transmission_mode == 7);
}

/*@ requires \valid_read(recent);
    assigns \nothing;
    ensures -1 <= \result < VL_TIMELINE_RECENT; */
static int32_t colliding(vl_state_allocation given, const vl_state_recent *recent)
{
    const int32_t count = held(recent);
    /*@ loop invariant 0 <= i <= count;
        loop assigns i;
        loop variant count - i; */
    for (int32_t i = 0; i < count; i++) {
        if (recent->items[i].data_time == given.data_time && collide(recent->items[i], given)) {
            return i;
        }
    }
    return -1;
}

/*@ requires \valid(recent) && \valid(outcome);
    assigns *recent, *outcome; */
static void place(vl_event e, int64_t data_time, vl_state_recent *recent, vl_outcome *outcome)
{
    vl_state_allocation given = {.tag = e.seen.tag,
                                 .data_time = data_time,
                                 .payload = e.payload,
                                 .time = e.time,
                                 .rnti = e.seen.rnti,
                                 .format = e.config.format,
                                 .cell = e.seen.cell,
                                 .cyclic_shift = e.cyclic_shift,
                                 .shareable = is_shareable(e.config)};
    if (e.info.allocation.placed && e.info.purpose != VL_DCI_SPS_INVALID) {
        given.prbs[0] = e.info.allocation.prbs[0];
        given.prbs[1] = e.info.allocation.prbs[1];
    }
    const int32_t other = colliding(given, recent);
    if (other >= 0) {
        const vl_breach breach = {"some of its PRBs are given twice in one subframe", VL_DCI_RB_ASSIGNMENT, e.certain,
                                  recent->items[other].tag};
        vl_find(outcome, VL_RULE_OVERLAP, breach);
    }
    const uint32_t next = recent->next % VL_TIMELINE_RECENT;
    const int32_t count = held(recent);
    recent->items[next] = given;
    recent->next = next + 1;
    recent->latest_time = e.time;
    recent->count = (uint32_t)count + 1;
}

void vl_follow_allocation(vl_event e, vl_state_recent *recent, vl_outcome *outcome)
{
    if (!vl_is_uplink(e.config.format)) {
        place(e, e.time, recent, outcome);
        return;
    }
    const int64_t first = vl_pusch_time(e.config, e.time, e.ul_index, 0);
    const int64_t second = vl_pusch_time(e.config, e.time, e.ul_index, 1);
    if (first != VL_NEVER) {
        place(e, first, recent, outcome);
    }
    if (second != VL_NEVER) {
        place(e, second, recent, outcome);
    }
}

void vl_follow_assignment(vl_event e, vl_state_ue *ue, vl_outcome *outcome)
{
    if (e.info.purpose != VL_DCI_DOWNLINK_ASSIGNMENT || e.info.allocation_status != VL_OK) {
        return;
    }
    if (ue->assignment_tag != 0 && ue->assignment_time == e.time) {
        const vl_breach breach = {"the UE has another assignment for this cell in this subframe", VL_NO_FIELD,
                                  e.certain, ue->assignment_tag};
        vl_find(outcome, VL_RULE_SECOND_ASSIGNMENT, breach);
    }
    ue->assignment_tag = e.seen.tag;
    ue->assignment_time = e.time;
}
