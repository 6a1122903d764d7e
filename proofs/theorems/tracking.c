/* The tracker returns the latest qualifying report of the whole history, and no other. [REQ-PMI-LATEST] */
#include <verilte/tracker.h>

/*@ predicate IsReport{L}(sent_report *r, integer key, integer time) =
      r->aperiodic && ReportKey(r->rnti, r->cell) == key && r->time == time;

    predicate FromHistory{L}(vl_tracker *t, sent_report *history, integer length, int32_t *entry) =
      \forall integer p; 0 <= p < Held(t) ==> 0 <= entry[p] < length && IsReport(history + entry[p], t->key[p], t->time[p]);

    predicate Accounted{L}(vl_tracker *t, integer key, integer time) =
      time < t->kept_from[Bucket(key)] || \exists integer p; HoldsAt(t, p, key, time);

    predicate AllAccounted{L}(vl_tracker *t, sent_report *history, integer length) =
      \forall integer j; 0 <= j < length && history[j].aperiodic ==>
        Accounted(t, ReportKey(history[j].rnti, history[j].cell), history[j].time);

    predicate Apart{L}(vl_tracker *t, sent_report *history, int32_t *entry) =
      \valid(t) && \valid(entry + (0 .. VL_TRACKER_PLACES - 1)) &&
      \base_addr(t) != \base_addr(history) && \base_addr(t) != \base_addr(entry) && \base_addr(history) != \base_addr(entry); */

/*@ requires Apart(t, history, entry) && 0 <= i && \valid_read(history + i);
    requires FromHistory(t, history, i, entry) && AllAccounted(t, history, i);
    assigns t->count, t->key[0 .. VL_TRACKER_PLACES - 1], t->time[0 .. VL_TRACKER_PLACES - 1];
    assigns t->superseded[0 .. VL_TRACKER_PLACES - 1], t->kept_from[0 .. VL_TRACKER_BUCKETS - 1];
    assigns entry[0 .. VL_TRACKER_PLACES - 1];
    ensures FromHistory(t, history, i + 1, entry);
    ensures AllAccounted(t, history, i + 1);
    ensures Held(t) <= \old(Held(t)) + 1;
    ensures \old(Held(t) < VL_TRACKER_PLACES && DroppedNothing(t)) ==> DroppedNothing(t); */
static void feed(vl_tracker *t, const sent_report *history, int32_t i, int32_t *entry)
{
    const uint16_t place = vl_tracker_add(t, history[i].rnti, history[i].cell, history[i].time, history[i].aperiodic);
    if (place != VL_NO_PLACE) {
        entry[place] = i;
    }
    /*@ assert same_history: \forall integer j; history[j].time == \at(history[j].time, Pre) &&
          history[j].rnti == \at(history[j].rnti, Pre); */
    /*@ assert still_held: \forall integer p, key, time; HoldsAt{Pre}(t, p, key, time) ==>
          HoldsAt(t, p, key, time) || time < t->kept_from[Bucket(key)]; */
    //@ assert still_accounted: \forall integer key, time; Accounted{Pre}(t, key, time) ==> Accounted(t, key, time);
    //@ assert history[i].aperiodic ==> HoldsAt(t, place, ReportKey(history[i].rnti, history[i].cell), history[i].time);
}

/* Any reports, in any order, and then one confirmation in subframe n. `entry` is the caller's array by place. */
/*@ requires Apart(t, history, entry) && 0 <= length && \valid_read(history + (0 .. length - 1));
    assigns *t, entry[0 .. VL_TRACKER_PLACES - 1];
    ensures found: \result.status == VL_REPORT_FOUND ==> LatestQualifying(history, length, entry[\result.place], rnti, cell, n);
    ensures none: \result.status == VL_REPORT_NONE ==> NoneQualifies(history, length, rnti, cell, n);
    ensures answered: length <= VL_TRACKER_PLACES ==> \result.status == VL_REPORT_FOUND || \result.status == VL_REPORT_NONE; */
vl_tracked the_latest_qualifying_report(vl_tracker *t, const sent_report *history, int32_t length, int32_t *entry,
                                        uint16_t rnti, uint8_t cell, uint32_t n)
{
    vl_tracker_init(t);
    /*@ loop invariant 0 <= i <= length && Held(t) <= i;
        loop invariant FromHistory(t, history, i, entry);
        loop invariant AllAccounted(t, history, i);
        loop invariant i <= VL_TRACKER_PLACES ==> DroppedNothing(t);
        loop assigns i, t->count, t->key[0 .. VL_TRACKER_PLACES - 1], t->time[0 .. VL_TRACKER_PLACES - 1];
        loop assigns t->superseded[0 .. VL_TRACKER_PLACES - 1], t->kept_from[0 .. VL_TRACKER_BUCKETS - 1];
        loop assigns entry[0 .. VL_TRACKER_PLACES - 1];
        loop variant length - i; */
    for (int32_t i = 0; i < length; i++) {
        feed(t, history, i, entry);
    }
    return vl_tracker_find(t, rnti, cell, n);
}
