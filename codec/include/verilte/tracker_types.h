/* The state of the clock and of the report tracker. The functions are in tracker.h. */
#ifndef VERILTE_TRACKER_TYPES_H
#define VERILTE_TRACKER_TYPES_H

#include <stdbool.h>
#include <stdint.h>

/** Starts as all zero. Callers read `now` alone. */
typedef struct {
    uint32_t now; /**< a count of subframes whose last digit is the subframe number */
    uint32_t sfn;
    uint8_t subframe;
    bool started;
} vl_clock;

/** How a clock moved. */
enum {
    VL_CLOCK_ON,      /**< forwards, or not at all */
    VL_CLOCK_BACK,    /**< back by a second at most; the count still compares with earlier ones */
    VL_CLOCK_RESTART, /**< further back, or past the 49 days that the count holds; it starts anew */
};

/** A confirmation in subframe n refers to a report of subframe n - 4 or earlier. */
enum { VL_CONFIRMATION_DELAY = 4 };

enum { VL_TRACKER_PLACES = 1024, VL_TRACKER_BUCKETS = 4093, VL_NO_PLACE = 65535 };

/** Filled by vl_tracker_init. The members are not part of the interface. */
typedef struct {
    uint16_t count;
    int32_t key[VL_TRACKER_PLACES];
    uint32_t time[VL_TRACKER_PLACES];
    uint64_t superseded[VL_TRACKER_PLACES];
    int64_t kept_from[VL_TRACKER_BUCKETS];
} vl_tracker;

/** What a tracker can answer. */
enum {
    VL_REPORT_NONE,     /**< no report qualifies */
    VL_REPORT_FOUND,    /**< this one is the latest that does */
    VL_REPORT_FORGOTTEN /**< one that had to be dropped could be the latest */
};

typedef struct {
    uint8_t status;
    uint16_t place; /**< VL_NO_PLACE unless found */
    uint32_t time;  /**< of the report */
} vl_tracked;

#endif
