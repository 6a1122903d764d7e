#include "audit/ue_table.h"

#include "audit/rnti_set.h"
#include "bits/word.h"

/*@ requires \valid_read(ues);
    assigns \nothing;
    ensures 0 <= \result <= VL_TIMELINE_UES; */
static int32_t held(const vl_state_ues *ues)
{
    return ues->count < VL_TIMELINE_UES ? (int32_t)ues->count : VL_TIMELINE_UES;
}

/*@ requires \valid(ues) && 0 <= place < VL_TIMELINE_UES;
    assigns ues->forgotten; */
static void forget(vl_state_ues *ues, int32_t place)
{
    vl_rntis_add(&ues->forgotten, (uint16_t)vl_min(vl_max(ues->key[place] / 256, 0), UINT16_MAX));
}

void vl_ues_forget_all(vl_state_ues *ues)
{
    const int32_t count = held(ues);
    /*@ loop invariant 0 <= place <= count;
        loop assigns place, ues->forgotten;
        loop variant count - place; */
    for (int32_t place = 0; place < count; place++) {
        forget(ues, place);
    }
    ues->count = 0;
}

/*@ requires \valid_read(ues);
    assigns \nothing;
    ensures 0 <= \result < VL_TIMELINE_UES; */
static int32_t longest_silent(const vl_state_ues *ues)
{
    int32_t oldest = 0;
    uint32_t earliest = UINT32_MAX;
    /*@ loop invariant 0 <= place <= VL_TIMELINE_UES && 0 <= oldest < VL_TIMELINE_UES;
        loop assigns place, oldest, earliest;
        loop variant VL_TIMELINE_UES - place; */
    for (int32_t place = 0; place < VL_TIMELINE_UES; place++) {
        if (ues->time[place] < earliest) {
            oldest = place;
            earliest = ues->time[place];
        }
    }
    return oldest;
}

/* The place that has the key; else the first free one; else that of the UE which has been silent longest. */
/*@ requires \valid_read(ues);
    assigns \nothing;
    ensures 0 <= \result < VL_TIMELINE_UES; */
static int32_t place_for(const vl_state_ues *ues, int32_t key)
{
    const int32_t count = held(ues);
    /*@ loop invariant 0 <= place <= count;
        loop assigns place;
        loop variant count - place; */
    for (int32_t place = 0; place < count; place++) {
        if (ues->key[place] == key) {
            return place;
        }
    }
    if (count < VL_TIMELINE_UES) {
        return count;
    }
    return longest_silent(ues);
}

/*@ requires \valid(ue);
    assigns *ue; */
static void empty(vl_state_ue *ue)
{
    static const vl_state_ue NOTHING;
    *ue = NOTHING;
}

int32_t vl_ue_place(vl_state_ues *ues, uint16_t rnti, uint8_t cell, uint32_t now)
{
    const int32_t key = 256 * rnti + cell;
    const int32_t place = place_for(ues, key);
    if (place >= held(ues)) {
        ues->count = (uint32_t)place + 1;
        empty(&ues->items[place]);
    } else if (ues->key[place] != key || ues->time[place] > now) {
        forget(ues, place);
        empty(&ues->items[place]);
    }
    ues->key[place] = key;
    ues->time[place] = now;
    return place;
}
