/* A pool of reports. When one is dropped, its bucket notes from which time on it can still vouch for its keys, so
   that no answer depends on which one was dropped. */
#include <verilte/tracker.h>

#include "bits/word.h"

/*@ assigns \nothing;
    ensures \result == Bucket(key) && 0 <= \result < VL_TRACKER_BUCKETS; */
static int32_t bucket_of(int32_t key)
{
    return key < 0 ? 0 : key % VL_TRACKER_BUCKETS;
}

void vl_tracker_init(vl_tracker *tracker)
{
    /*@ loop invariant 0 <= bucket <= VL_TRACKER_BUCKETS;
        loop invariant \forall integer b; 0 <= b < bucket ==> tracker->kept_from[b] == 0;
        loop assigns bucket, tracker->kept_from[0 .. VL_TRACKER_BUCKETS - 1];
        loop variant VL_TRACKER_BUCKETS - bucket; */
    for (int32_t bucket = 0; bucket < VL_TRACKER_BUCKETS; bucket++) {
        tracker->kept_from[bucket] = 0;
    }
    tracker->count = 0;
}

/* The place of the key's latest report up to a time, or -1. */
/*@ requires \valid_read(tracker);
    assigns \nothing;
    ensures -1 <= \result < Held(tracker);
    ensures \result == -1 ==> NoneHeldAfter(tracker, key, -1, until);
    ensures \result >= 0 ==> tracker->key[\result] == key && tracker->time[\result] <= until;
    ensures \result >= 0 ==> NoneHeldAfter(tracker, key, tracker->time[\result], until); */
static int32_t latest_held(const vl_tracker *tracker, int32_t key, int64_t until)
{
    const int32_t held = vl_min(tracker->count, VL_TRACKER_PLACES);
    int32_t best = -1;
    int64_t latest = -1;
    /*@ loop invariant 0 <= place <= held && -1 <= best < place;
        loop invariant best == -1 ? latest == -1 : tracker->key[best] == key && tracker->time[best] == latest <= until;
        loop invariant \forall integer p;
          0 <= p < place && tracker->key[p] == key && tracker->time[p] <= until ==> tracker->time[p] <= latest;
        loop assigns place, best, latest;
        loop variant held - place; */
    for (int32_t place = 0; place < held; place++) {
        if (tracker->key[place] == key && tracker->time[place] <= until && tracker->time[place] > latest) {
            best = place;
            latest = tracker->time[place];
        }
    }
    return best;
}

/* The oldest report that no confirmation from `now` on can refer to; failing that, the oldest. */
/*@ requires \valid_read(tracker);
    assigns \nothing;
    ensures 0 <= \result < VL_TRACKER_PLACES; */
static int32_t least_needed(const vl_tracker *tracker, uint32_t now)
{
    int32_t best = 0;
    int64_t least = INT64_MAX;
    /*@ loop invariant 0 <= place <= VL_TRACKER_PLACES && 0 <= best < VL_TRACKER_PLACES;
        loop assigns place, best, least;
        loop variant VL_TRACKER_PLACES - place; */
    for (int32_t place = 0; place < VL_TRACKER_PLACES; place++) {
        const bool spent = now >= VL_CONFIRMATION_DELAY && tracker->superseded[place] <= now - VL_CONFIRMATION_DELAY;
        const int64_t need = tracker->time[place] + (spent ? 0 : INT64_C(0x100000000));
        if (need < least) {
            best = place;
            least = need;
        }
    }
    return best;
}

/*@ requires \valid(tracker) && 0 <= place < VL_TRACKER_PLACES;
    assigns tracker->kept_from[0 .. VL_TRACKER_BUCKETS - 1];
    ensures tracker->time[place] < tracker->kept_from[Bucket(tracker->key[place])];
    ensures \forall integer b; 0 <= b < VL_TRACKER_BUCKETS ==> tracker->kept_from[b] >= \old(tracker->kept_from[b]); */
static void drop(vl_tracker *tracker, int32_t place)
{
    const int32_t bucket = bucket_of(tracker->key[place]);
    const int64_t time = tracker->time[place];
    if (tracker->kept_from[bucket] <= time) {
        tracker->kept_from[bucket] = time + 1;
    }
}

uint16_t vl_tracker_add(vl_tracker *tracker, uint16_t rnti, uint8_t cell, uint32_t time, bool aperiodic)
{
    if (!aperiodic) {
        return VL_NO_PLACE;
    }
    const int32_t key = 256 * rnti + cell;
    const int32_t before = latest_held(tracker, key, time);
    if (before >= 0) {
        if (tracker->time[before] == time) {
            return (uint16_t)before;
        }
        tracker->superseded[before] = time;
    }
    int32_t place = tracker->count;
    if (place < VL_TRACKER_PLACES) {
        tracker->count = (uint16_t)(place + 1);
    } else {
        place = least_needed(tracker, time);
        drop(tracker, place);
    }
    tracker->key[place] = key;
    tracker->time[place] = time;
    tracker->superseded[place] = UINT64_MAX;
    return (uint16_t)place;
}

vl_tracked vl_tracker_find(const vl_tracker *tracker, uint16_t rnti, uint8_t cell, uint32_t now)
{
    const int32_t key = 256 * rnti + cell;
    const int64_t kept_from = tracker->kept_from[bucket_of(key)];
    const int32_t place = latest_held(tracker, key, (int64_t)now - VL_CONFIRMATION_DELAY);
    if (place >= 0 && tracker->time[place] >= kept_from) {
        const vl_tracked found = {VL_REPORT_FOUND, (uint16_t)place, tracker->time[place]};
        return found;
    }
    const vl_tracked missing = {kept_from > 0 ? VL_REPORT_FORGOTTEN : VL_REPORT_NONE, VL_NO_PLACE, 0};
    return missing;
}
