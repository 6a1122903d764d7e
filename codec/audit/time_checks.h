/* The parts of the audit over time. Each takes one message, its own piece of the state, and the outcome so far.
   They are safe for any content of that state. */
#ifndef VL_AUDIT_TIME_CHECKS_H
#define VL_AUDIT_TIME_CHECKS_H

#include <verilte/timeline.h>

#include "audit/time_rules.h"

/* Subframes after which a block is taken to be finished. The uplink's 28 transmissions at most take under 400. */
enum { VL_BLOCK_LIFETIME = 500 };

typedef struct {
    vl_dci_config config;
    vl_dci_info info;
    vl_sighting seen;
    vl_bits payload;
    uint32_t time, turned_at;
    uint32_t harq_process, dai, ul_index;
    uint8_t cyclic_shift;
    int64_t access_until;
    bool complete;
    bool certain;  /* the trace is complete, and no step back puts the time in doubt */
    bool whole;    /* that, and nothing of this UE was forgotten */
    bool sps_seen; /* some UE has a second RNTI, and transmissions without a DCI */
} vl_event;

typedef struct {
    const char *reason;
    uint8_t field;
    bool proven; /* only a broken rule explains it */
    uint64_t other;
} vl_breach;

/*@ predicate Event(vl_event e) = e.config.tdd_config <= 6; */

/*@ requires rule < VL_TIME_RULE_COUNT;
    assigns \nothing; */
vl_timed_finding vl_timed_finding_of(uint8_t rule, vl_breach breach);

/* Adds a finding, unless the rule has one already. */
/*@ requires rule < VL_TIME_RULE_COUNT && \valid(outcome);
    assigns outcome->count, outcome->findings[0 .. VL_MAX_FINDINGS - 1]; */
void vl_find(vl_outcome *outcome, uint8_t rule, vl_breach breach);

/* Also fills in the sizes of `outcome->info`. */
/*@ requires Event(e) && \valid(ue) && \valid(outcome);
    assigns *ue, *outcome; */
void vl_follow_harq(vl_event e, vl_state_ue *ue, vl_outcome *outcome);

/*@ requires Event(e) && \valid(ue) && \valid(outcome);
    assigns *ue, *outcome; */
void vl_follow_dai(vl_event e, vl_state_ue *ue, vl_outcome *outcome);

/*@ requires \valid(ue) && \valid(outcome);
    assigns *ue, *outcome; */
void vl_follow_assignment(vl_event e, vl_state_ue *ue, vl_outcome *outcome);

/* A PDCCH often decodes at two aggregation levels, and is then logged twice. */
/*@ requires \valid_read(recent);
    assigns \nothing; */
bool vl_is_repeat(vl_event e, const vl_state_recent *recent);

/*@ requires Event(e) && \valid(recent) && \valid(outcome);
    assigns *recent, *outcome; */
void vl_follow_allocation(vl_event e, vl_state_recent *recent, vl_outcome *outcome);

/*@ requires \valid(reports) && \valid(outcome);
    assigns *reports, *outcome; */
void vl_follow_precoding(vl_event e, vl_state_reports *reports, vl_outcome *outcome);

#endif
