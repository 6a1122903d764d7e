/* The clock and the tracker by themselves. */
#include "support/dci_check.h"

#include <verilte/tracker.h>

static vl_tracker tracker;

static void expect_step(uint32_t from, uint32_t to, uint8_t how, int32_t step)
{
    vl_clock clock = {0};
    cr_assert_eq(vl_clock_move(&clock, from / 10, (uint8_t)(from % 10)), VL_CLOCK_ON);
    const int64_t before = clock.now;
    cr_assert_eq(vl_clock_move(&clock, to / 10, (uint8_t)(to % 10)), how, "%u to %u", from, to);
    cr_assert(how == VL_CLOCK_RESTART || clock.now - before == step, "%u to %u", from, to);
    cr_assert_eq(clock.now % 10, to % 10);
}

Test(clock, runs_on_across_the_wrap_and_past_1023, .description = "REQ-TIME-WRAP")
{
    expect_step(57, 57, VL_CLOCK_ON, 0);
    expect_step(10238, 2, VL_CLOCK_ON, 4);
    expect_step(10238, 10242, VL_CLOCK_ON, 4);
    expect_step(10238, 50000, VL_CLOCK_ON, 39762);
    expect_step(12508, 2272, VL_CLOCK_ON, 4);
    expect_step(100, 7000, VL_CLOCK_ON, 6900);
    expect_step(6000, 880, VL_CLOCK_ON, 5120);
}

Test(clock, tells_a_step_back_from_a_wrap, .description = "REQ-TIME-BACKWARDS")
{
    expect_step(57, 56, VL_CLOCK_BACK, -1);
    expect_step(2, 10238, VL_CLOCK_BACK, -4);
    expect_step(10242, 10238, VL_CLOCK_BACK, -4);
    expect_step(3000, 2000, VL_CLOCK_BACK, -1000);
    expect_step(3000, 1999, VL_CLOCK_RESTART, 0);
    expect_step(6000, 881, VL_CLOCK_RESTART, 0);
    expect_step(16000, 9320, VL_CLOCK_RESTART, 0);
    expect_step(30000, 20000, VL_CLOCK_RESTART, 0);
    expect_step(0, UINT32_MAX, VL_CLOCK_RESTART, 0);
}

static void expect_latest(uint16_t rnti, uint8_t cell, uint32_t now, uint16_t place)
{
    const vl_tracked found = vl_tracker_find(&tracker, rnti, cell, now);
    CHECK(found.status == (place == VL_NO_PLACE ? VL_REPORT_NONE : VL_REPORT_FOUND) && found.place == place,
          "RNTI %u at %u", rnti, now);
}

Test(tracker, finds_the_last_report_of_n_minus_4_or_earlier, .description = "REQ-PMI-LATEST")
{
    vl_tracker_init(&tracker);
    uint16_t places[6];
    for (uint32_t time = 0; time < LENGTH(places); time++) {
        places[time] = vl_tracker_add(&tracker, 7, 0, time, true);
    }
    cr_assert_eq(vl_tracker_add(&tracker, 7, 0, 6, false), VL_NO_PLACE);
    expect_latest(7, 0, 3, VL_NO_PLACE);
    for (uint32_t time = 0; time < LENGTH(places); time++) {
        expect_latest(7, 0, time + 4, places[time]);
    }
    expect_latest(7, 0, UINT32_MAX, places[5]);
    expect_latest(7, 1, 20, VL_NO_PLACE);
    expect_latest(8, 0, 20, VL_NO_PLACE);
}

Test(tracker, a_busy_ue_does_not_push_out_a_quiet_one, .description = "REQ-TIME-MEMORY")
{
    vl_tracker_init(&tracker);
    const uint16_t quiet = vl_tracker_add(&tracker, 1, 0, 0, true);
    uint16_t places[5] = {0};
    for (uint32_t time = 1; time < 3 * VL_TRACKER_PLACES; time++) {
        places[time % 5] = vl_tracker_add(&tracker, 2, 0, time, true);
        expect_latest(2, 0, time, time > 4 ? places[(time - 4) % 5] : (uint16_t)VL_NO_PLACE);
    }
    expect_latest(1, 0, 9999, quiet);
    cr_assert_eq(vl_tracker_find(&tracker, 2, 0, 10).status, VL_REPORT_FORGOTTEN);
}

Test(tracker, says_so_when_it_has_dropped_the_answer, .description = "REQ-TIME-MEMORY")
{
    vl_tracker_init(&tracker);
    for (uint32_t rnti = 1; rnti <= VL_TRACKER_PLACES + 1; rnti++) {
        (void)vl_tracker_add(&tracker, (uint16_t)rnti, 0, 10 + rnti, true);
    }
    cr_assert_eq(vl_tracker_find(&tracker, 1, 0, 5000).status, VL_REPORT_FORGOTTEN);
    cr_assert_eq(vl_tracker_find(&tracker, 2, 0, 5000).status, VL_REPORT_FOUND);
    (void)vl_tracker_add(&tracker, 1, 0, 5, true); /* older than the one that was dropped */
    cr_assert_eq(vl_tracker_find(&tracker, 1, 0, 5000).status, VL_REPORT_FORGOTTEN);
}
