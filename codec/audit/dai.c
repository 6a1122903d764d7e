/* The downlink assignment index of TDD configurations 1 to 6. TS 36.213 7.3. [REQ-DAI] */
#include "audit/time_checks.h"
#include "bits/word.h"
#include "cell/harq_timing.h"
#include "dci/classes.h"

enum { MOST_COUNTED = 100 };

/* A UE's messages under its SPS C-RNTI count too, and a trace does not tell whose that RNTI is. */
/*@ assigns \nothing; */
static bool counts_all(vl_event e)
{
    return e.whole && !e.sps_seen;
}

/* `total` is 1 to 4. With PUCCH format 3, several cells or SPS it may exceed the assignments of one cell and RNTI.
   In configuration 5 it is taken modulo 4, so a low one may stand for a high one. TS 36.213 7.3.2.1. */
/*@ requires 0 <= total <= 255 && 0 <= count <= 256 && \valid(outcome);
    assigns *outcome; */
static bool judge_total(vl_event e, int32_t total, int32_t count, uint64_t other, vl_outcome *outcome)
{
    const bool too_few = total < count && count <= 4 && e.config.tdd_config != 5;
    const bool may_be_more = e.sps_seen || e.config.carrier_indicator || e.config.csi_request_2bit || e.seen.cell != 0;
    if (total % 4 == count % 4 || (may_be_more && !too_few)) {
        return true;
    }
    const vl_breach breach = {"the uplink grant's DAI is not the number of assignments that its PUSCH acknowledges",
                              vl_is_uplink(e.config.format) ? VL_DCI_DAI : VL_NO_FIELD, too_few && counts_all(e),
                              other};
    vl_find(outcome, VL_RULE_UPLINK_DAI, breach);
    return false;
}

/*@ requires \valid(outcome);
    assigns *outcome; */
static vl_state_window count_assignment(vl_event e, vl_state_window window, vl_outcome *outcome)
{
    const int32_t missed = ((int32_t)(e.dai % 4) + 4 - window.count % 4) % 4;
    if (missed != 0) {
        const vl_breach breach = {"the DAI does not count the assignments so far that one subframe acknowledges",
                                  VL_DCI_DAI, counts_all(e), window.tag};
        vl_find(outcome, VL_RULE_DOWNLINK_DAI, breach);
    }
    /* In a sniffed trace the DAI is the better count, so that one missed message is reported once. */
    window.count = (uint8_t)vl_min(window.count + 1 + (counts_all(e) ? 0 : missed), MOST_COUNTED);
    window.time = e.time;
    window.tag = e.seen.tag;
    if (window.granted != 0) {
        (void)judge_total(e, window.granted, window.count, window.grant_tag, outcome);
    }
    return window;
}

/* The grant's own subframe may hold the last assignment, which a trace can list after the grant. */
/*@ requires Event(e) && \valid(outcome);
    assigns *outcome; */
static vl_state_window check_grant(vl_event e, vl_state_window window, vl_outcome *outcome)
{
    const int32_t total = (int32_t)(e.dai % 4) + 1;
    const bool one_may_follow =
        vl_tdd_ack_time(e.config.tdd_config, e.time) == window.ack_time && (window.count == 0 || window.time != e.time);
    if ((one_may_follow && total % 4 == (window.count + 1) % 4) ||
        judge_total(e, total, window.count, window.tag, outcome)) {
        window.granted = (uint8_t)total;
        window.grant_tag = e.seen.tag;
    }
    return window;
}

void vl_follow_dai(vl_event e, vl_state_ue *ue, vl_outcome *outcome)
{
    if (e.config.duplex != VL_TDD || e.config.tdd_config == 0 || e.config.rnti_type == VL_RNTI_SPS_C) {
        return;
    }
    const bool uplink = vl_is_uplink(e.config.format);
    const int64_t ack_time =
        uplink ? vl_pusch_time(e.config, e.time, 0, 0) : vl_tdd_ack_time(e.config.tdd_config, e.time);
    if (ack_time == VL_NEVER || (uplink && e.config.rnti_type == VL_RNTI_TEMP_C)) {
        return;
    }
    /* Windows that end 5 subframes apart are never open together. */
    const int32_t place = (int32_t)(ack_time % 5);
    vl_state_window window = {.ack_time = ack_time};
    if (ue->windows[place].ack_time == ack_time) {
        window = ue->windows[place];
    }
    if (uplink) {
        window = check_grant(e, window, outcome);
    } else {
        window = count_assignment(e, window, outcome);
    }
    ue->windows[place] = window;
}
