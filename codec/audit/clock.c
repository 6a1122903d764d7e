/* From SFN and subframe to a count of subframes. spec/clock.h says how a step is read. */
#include <verilte/tracker.h>

enum { PERIOD = 10240, SECOND = 1000 };

/*@ requires 0 <= from <= 0xFFFFFFFFF && 0 <= to <= 0xFFFFFFFFF;
    assigns \nothing;
    ensures \result == Step(from, to) && -0xFFFFFFFFF <= \result <= 0xFFFFFFFFF; */
static int64_t step_between(int64_t from, int64_t to)
{
    const int64_t as_written = to - from;
    if (to >= PERIOD) {
        return as_written;
    }
    if (as_written >= 0) {
        return as_written >= PERIOD - SECOND ? as_written - PERIOD : as_written;
    }
    const int64_t ahead = (to + PERIOD - from % PERIOD) % PERIOD;
    return ahead <= (from < PERIOD ? PERIOD / 2 : SECOND) ? ahead : as_written;
}

/*@ assigns \nothing;
    ensures \result == Stamp(sfn, subframe) && 0 <= \result <= 0xFFFFFFFFF; */
static int64_t stamp_of(uint32_t sfn, uint8_t subframe)
{
    return 10 * (int64_t)sfn + subframe % 10;
}

uint8_t vl_clock_move(vl_clock *clock, uint32_t sfn, uint8_t subframe)
{
    const int64_t stamp = stamp_of(sfn, subframe);
    const int64_t step = step_between(stamp_of(clock->sfn, clock->subframe), stamp);
    int64_t now = clock->now + step;
    uint8_t how = step < 0 ? VL_CLOCK_BACK : VL_CLOCK_ON;
    if (!clock->started || step < -SECOND || now < 0 || now > UINT32_MAX) {
        now = PERIOD + stamp % PERIOD; /* leaves room to step back */
        how = clock->started ? VL_CLOCK_RESTART : VL_CLOCK_ON;
    }
    clock->now = (uint32_t)now;
    clock->sfn = sfn;
    clock->subframe = subframe % 10;
    clock->started = true;
    return how;
}
