/* The clock and the tracker on any sequence of events, against a tracker that keeps everything and knows the true time.
   Input: whether the SFN wraps, then for each event its kind, its step in time, and two bytes of RNTI and cell. */
#include "support/harness.h"
#include "support/plain_tracker.h"

#include <verilte/tracker.h>

enum { EVENT = 4, MOST_EVENTS = 400, CROWD = 400 };
enum { APERIODIC, PERIODIC, CONFIRMATION, ONE_UE_OFTEN, MANY_UES, KINDS };

static struct {
    vl_clock clock;
    vl_tracker tracker;
    uint64_t tags[VL_TRACKER_PLACES];
    plain_tracker all;
    size_t aperiodic;
    int64_t time;
    bool wraps, orderly; /* so far time has not run backwards, and few UEs have reported */
} run;

static void move(int32_t step)
{
    const int64_t before = run.clock.now;
    run.time += step;
    const int64_t sfn = run.wraps ? run.time / 10 % 1024 : run.time / 10;
    const uint8_t how = vl_clock_move(&run.clock, (uint32_t)sfn, (uint8_t)(run.time % 10));
    REQUIRE(how == (step < 0 ? VL_CLOCK_BACK : VL_CLOCK_ON) && (before == 0 || run.clock.now - before == step));
    run.orderly = run.orderly && step >= 0;
}

static void add(uint16_t rnti, uint8_t cell, bool aperiodic)
{
    if (run.all.count == PLAIN_MOST_REPORTS) {
        return;
    }
    const uint64_t tag = run.all.count + 1;
    run.all.reports[run.all.count++] = (plain_report){run.time, tag, rnti, cell, aperiodic};
    const uint16_t place = vl_tracker_add(&run.tracker, rnti, cell, run.clock.now, aperiodic);
    REQUIRE(aperiodic ? place < VL_TRACKER_PLACES : place == VL_NO_PLACE);
    if (aperiodic) {
        run.tags[place] = tag;
        run.aperiodic++;
    }
}

static void confirm(uint16_t rnti, uint8_t cell)
{
    const plain_report *expected = plain_latest(&run.all, rnti, cell, run.time);
    const vl_tracked found = vl_tracker_find(&run.tracker, rnti, cell, run.clock.now);
    if (found.status == VL_REPORT_FOUND) {
        REQUIRE(expected != NULL && run.tags[found.place] == expected->tag);
        REQUIRE(run.clock.now - found.time == run.time - expected->time);
    } else if (found.status == VL_REPORT_NONE) {
        REQUIRE(expected == NULL);
    } else {
        REQUIRE(found.status == VL_REPORT_FORGOTTEN && run.aperiodic > VL_TRACKER_PLACES);
        REQUIRE(!run.orderly || expected == NULL);
    }
}

/* Mostly a few subframes on; sometimes seconds on, or a little back. */
static int32_t step_of(uint8_t byte)
{
    if (byte < 224) {
        return byte % 6;
    }
    return byte < 240 ? (byte - 223) * 320 : 239 - byte;
}

static void take(const uint8_t *event)
{
    const uint16_t rnti = (uint16_t)(1 + event[2] % 4);
    const uint8_t cell = event[3] % 2;
    const int32_t kind = event[0] % KINDS;
    move(step_of(event[1]));
    if (kind == CONFIRMATION) {
        confirm(rnti, cell);
        confirm((uint16_t)(event[2] << 8 | event[3]), 0);
    } else if (kind == APERIODIC || kind == PERIODIC) {
        add(rnti, cell, kind == APERIODIC);
    }
    for (int32_t i = 0; kind >= ONE_UE_OFTEN && i < CROWD; i++) {
        move(i % 2 + (kind == ONE_UE_OFTEN));
        add(kind == MANY_UES ? (uint16_t)((event[2] << 8) + i) : rnti, cell, true);
        run.orderly = run.orderly && kind != MANY_UES;
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    run.clock = (vl_clock){0};
    vl_tracker_init(&run.tracker);
    run.all.count = run.aperiodic = 0;
    run.time = 10200;
    run.wraps = size > 0 && data[0] % 2 == 0;
    run.orderly = true;
    move(0);
    for (size_t at = 1; at + EVENT <= size && at < (size_t)EVENT * MOST_EVENTS; at += EVENT) {
        take(&data[at]);
    }
    return 0;
}
