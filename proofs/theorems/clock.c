/* The clock counts true subframes across the wrap of the SFN. [REQ-TIME-WRAP] */
#include <verilte/tracker.h>

/* Two records, `step` subframes apart, that carry the SFN as the air does. */
/*@ requires \valid(clock) && clock->started && clock->sfn < 1024 && sfn < 1024;
    requires -1000 <= step <= 5120 && 0 <= clock->now + step <= 0xFFFFFFFF;
    requires Stamp(sfn, subframe) == (Stamp(clock->sfn, clock->subframe) + step + 10240) % 10240;
    assigns clock->now, clock->sfn, clock->subframe, clock->started;
    ensures clock->now == \old(clock->now) + step;
    ensures \result == (step < 0 ? VL_CLOCK_BACK : VL_CLOCK_ON); */
uint8_t a_step_is_counted_across_the_wrap(vl_clock *clock, uint32_t sfn, uint8_t subframe, int32_t step)
{
    (void)step;
    return vl_clock_move(clock, sfn, subframe);
}
