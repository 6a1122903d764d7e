/* The report that a PMI confirmation refers to. TS 36.212 5.3.3.1.3A, 5.3.3.1.5. [REQ-PMI-LATEST] */

/* One entry of the whole history of a trace's reports, which no tracker has room for. */
typedef struct {
    uint32_t time;
    uint16_t rnti;
    uint8_t cell;
    bool aperiodic;
} sent_report;

/*@ predicate Qualifies{L}(sent_report *r, integer rnti, integer cell, integer n) =
      r->aperiodic && r->rnti == rnti && r->cell == cell && r->time <= n - 4;

    predicate NoneQualifies{L}(sent_report *history, integer length, integer rnti, integer cell, integer n) =
      \forall integer j; 0 <= j < length ==> !Qualifies(history + j, rnti, cell, n);

    predicate LatestQualifying{L}(sent_report *history, integer length, integer i, integer rnti, integer cell, integer n) =
      0 <= i < length && Qualifies(history + i, rnti, cell, n) &&
      \forall integer j; 0 <= j < length && Qualifies(history + j, rnti, cell, n) ==> history[j].time <= history[i].time;
*/

/* The rest describes a tracker's memory. The theorem does not mention it, so an auditor need not trust it. */
/*@ logic integer ReportKey(integer rnti, integer cell) = 256 * rnti + cell;
    logic integer Bucket(integer key) = key < 0 ? 0 : key % VL_TRACKER_BUCKETS;
    logic integer Held{L}(vl_tracker *t) = \min(t->count, VL_TRACKER_PLACES);

    predicate HoldsAt{L}(vl_tracker *t, integer place, integer key, integer time) =
      0 <= place < Held(t) && t->key[place] == key && t->time[place] == time;

    predicate DroppedNothing{L}(vl_tracker *t) = \forall integer b; 0 <= b < VL_TRACKER_BUCKETS ==> t->kept_from[b] == 0;

    // Only `place` changed. What it held is still there, or is older than all that its bucket vouches for.
    predicate TookIn{A, B}(vl_tracker *t, integer place) =
      Held{A}(t) <= Held{B}(t) <= Held{A}(t) + 1 && (Held{B}(t) > Held{A}(t) ==> place == Held{A}(t)) &&
      (\forall integer p; 0 <= p < Held{A}(t) && p != place ==>
         \at(t->key[p], B) == \at(t->key[p], A) && \at(t->time[p], B) == \at(t->time[p], A)) &&
      (\forall integer b; 0 <= b < VL_TRACKER_BUCKETS ==>
         \at(t->kept_from[b], B) >= \at(t->kept_from[b], A) &&
         (Held{A}(t) < VL_TRACKER_PLACES ==> \at(t->kept_from[b], B) == \at(t->kept_from[b], A))) &&
      (place < Held{A}(t) ==>
         \let key = \at(t->key[place], A); \let time = \at(t->time[place], A);
         HoldsAt{B}(t, place, key, time) || time < \at(t->kept_from[Bucket(key)], B));

    predicate NoneHeldAfter{L}(vl_tracker *t, integer key, integer after, integer until) =
      \forall integer p; 0 <= p < Held(t) && t->key[p] == key && t->time[p] <= until ==> t->time[p] <= after;

    predicate Answers{L}(vl_tracker *t, integer key, integer until, vl_tracked a) =
      \let kept_from = t->kept_from[Bucket(key)];
      a.status == VL_REPORT_FOUND ?
        HoldsAt(t, a.place, key, a.time) && kept_from <= a.time <= until && NoneHeldAfter(t, key, a.time, until) :
      a.status == VL_REPORT_NONE ? kept_from <= 0 && NoneHeldAfter(t, key, -1, until) :
      a.status == VL_REPORT_FORGOTTEN && kept_from > 0 && NoneHeldAfter(t, key, kept_from - 1, until);
*/
