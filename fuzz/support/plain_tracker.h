/* A tracker that keeps every report, and looks through them all. */
#ifndef FUZZ_PLAIN_TRACKER_H
#define FUZZ_PLAIN_TRACKER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { PLAIN_MOST_REPORTS = 8192 };

typedef struct {
    int64_t time;
    uint64_t tag;
    uint16_t rnti;
    uint8_t cell;
    bool aperiodic;
} plain_report;

typedef struct {
    size_t count;
    plain_report reports[PLAIN_MOST_REPORTS];
} plain_tracker;

/* NULL if none qualifies. Of two in one subframe, the one that came last. */
static inline const plain_report *plain_latest(const plain_tracker *all, uint16_t rnti, uint8_t cell, int64_t now)
{
    const plain_report *latest = NULL;
    for (const plain_report *report = all->reports; report < all->reports + all->count; report++) {
        if (report->aperiodic && report->rnti == rnti && report->cell == cell && now - report->time >= 4 &&
            (latest == NULL || report->time >= latest->time)) {
            latest = report;
        }
    }
    return latest;
}

#endif
