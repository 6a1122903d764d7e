/* Which report a PMI confirmation refers to. The predicates in the contracts are defined in spec/. */
#ifndef VERILTE_TRACKER_H
#define VERILTE_TRACKER_H

#include <verilte/codebook.h>
#include <verilte/csi_types.h>
#include <verilte/tracker_types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Moves a clock to a record's time, and tells how. `sfn` may wrap at 1024 or run on; only the last digit of `subframe`
    is read. [REQ-TIME-WRAP] */
/*@ requires \valid(clock);
    assigns clock->now, clock->sfn, clock->subframe, clock->started;
    ensures clock->started && clock->sfn == sfn && clock->subframe == subframe % 10;
    ensures Moved(\old(*clock), clock->now, Stamp(sfn, subframe), \result); */
uint8_t vl_clock_move(vl_clock *clock, uint32_t sfn, uint8_t subframe);

/*@ requires \valid(tracker);
    assigns tracker->count, tracker->kept_from[0 .. VL_TRACKER_BUCKETS - 1];
    ensures tracker->count == 0 && DroppedNothing(tracker); */
void vl_tracker_init(vl_tracker *tracker);

/** Takes in a report that an RNTI sent for a serving cell at a clock's `time`, in any order. Returns the place, below
    VL_TRACKER_PLACES, at which the caller keeps the report's content; for a periodic one, VL_NO_PLACE. [REQ-PMI-LATEST] */
/*@ requires \valid(tracker);
    assigns tracker->count, tracker->key[0 .. VL_TRACKER_PLACES - 1], tracker->time[0 .. VL_TRACKER_PLACES - 1];
    assigns tracker->superseded[0 .. VL_TRACKER_PLACES - 1], tracker->kept_from[0 .. VL_TRACKER_BUCKETS - 1];
    ensures aperiodic ? HoldsAt(tracker, \result, ReportKey(rnti, cell), time) : \result == VL_NO_PLACE;
    ensures TookIn{Pre, Post}(tracker, \result); */
uint16_t vl_tracker_add(vl_tracker *tracker, uint16_t rnti, uint8_t cell, uint32_t time, bool aperiodic);

/** The last aperiodic report that the RNTI sent for the cell in subframe `now` - 4 or earlier. TS 36.212 5.3.3.1.3A and
    5.3.3.1.5. proofs/theorems/tracking.c holds the answer against the whole history. [REQ-PMI-LATEST] */
/*@ requires \valid_read(tracker);
    assigns \nothing;
    ensures Answers(tracker, ReportKey(rnti, cell), now - 4, \result); */
vl_tracked vl_tracker_find(const vl_tracker *tracker, uint16_t rnti, uint8_t cell, uint32_t now);

/** The precoder of one resource block, where a message with `precoding` confirms `report`. VL_NOT_IN_REPORT if the report
    has no PMI for it; VL_NO_SUCH_PRECODING if `precoding` confirms nothing, or the rank does not fit. [REQ-PMI-PRECODER] */
/*@ requires \valid_read(report) && \valid(precoder);
    assigns *precoder; */
vl_status vl_confirmed_precoder(const vl_csi_info *report, vl_precoding precoding, uint8_t prb, vl_precoder *precoder);

#ifdef __cplusplus
}
#endif
#endif
