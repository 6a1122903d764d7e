/* What a timeline remembers. It is here so that a caller can own the memory; no member is part of the interface. */
#ifndef VERILTE_TIMELINE_STATE_H
#define VERILTE_TIMELINE_STATE_H

#include <verilte/csi_types.h>
#include <verilte/tracker_types.h>

enum {
    VL_TIMELINE_UES = 512,      /**< pairs of RNTI and serving cell */
    VL_TIMELINE_RECENT = 128,   /**< latest allocations */
    VL_TIMELINE_WAITING = 1024, /**< confirmations to RNTIs that have sent no CSI yet */
    VL_TIMELINE_PLACES = VL_TRACKER_PLACES + VL_TIMELINE_WAITING
};

/* The transport block that a HARQ process holds. */
typedef struct {
    uint64_t tag; /* of the message that gave `tbs` */
    uint32_t tbs; /* 0 if not known */
    uint32_t first_time, time;
    uint32_t sized_time;   /* of the message that gave `tbs` */
    uint32_t layer_counts; /* bit k: it was sent on k layers */
    uint8_t rnti_type, ndi, modulation_order;
    bool used;
} vl_state_block;

typedef struct {
    vl_state_block blocks[2];
} vl_state_process;

/* The TDD assignments that one uplink subframe acknowledges. */
typedef struct {
    int64_t ack_time;
    uint64_t tag, grant_tag;
    uint32_t time; /* of the latest assignment */
    uint8_t count;
    uint8_t granted; /* 1 to 4 from the DAI of an uplink grant, or 0 */
} vl_state_window;

typedef struct {
    vl_state_block block; /* of the latest activation */
    uint64_t release_tag;
    uint32_t release_time;
    bool released;
} vl_state_sps;

typedef struct {
    vl_state_process downlink[16], uplink[8];
    vl_state_window windows[5];
    vl_state_sps sps[2];
    uint64_t assignment_tag; /* of the latest downlink assignment, or 0 */
    uint32_t assignment_time;
} vl_state_ue;

typedef struct {
    uint64_t tag;
    int64_t data_time;
    vl_bits payload;
    vl_rb_set prbs[2];
    uint32_t time;
    uint16_t rnti;
    uint8_t format, cell, cyclic_shift;
    bool shareable;
} vl_state_allocation;

typedef struct {
    uint32_t count, next, latest_time;
    vl_state_allocation items[VL_TIMELINE_RECENT];
} vl_state_recent;

typedef struct {
    uint64_t tag;
    uint32_t time;
    uint16_t rnti;
    uint8_t cell, format;
    bool open;
} vl_state_waiting;

typedef struct {
    vl_bits parts[512];
} vl_state_rntis;

typedef struct {
    vl_tracker tracker;
    vl_csi_info contents[VL_TRACKER_PLACES];
    uint64_t tags[VL_TRACKER_PLACES]; /* 0 if the report may not be the latest */
    vl_state_rntis senders, forgotten;
    uint32_t waiting_count, waiting_next;
    vl_state_waiting waiting[VL_TIMELINE_WAITING];
} vl_state_reports;

typedef struct {
    uint32_t count;
    int32_t key[VL_TIMELINE_UES];
    uint32_t time[VL_TIMELINE_UES];
    vl_state_ue items[VL_TIMELINE_UES];
    vl_state_rntis forgotten;
} vl_state_ues;

/** One cell over time. Filled by vl_timeline_init. */
typedef struct {
    vl_clock clock;
    uint64_t last_tag;
    int64_t access_until; /* a random access may be under way before this time */
    uint32_t turned_at;   /* the latest time from which the clock stepped back, or 0 */
    bool complete, sps_seen;
    vl_state_recent recent;
    vl_state_reports reports;
    vl_state_ues ues;
} vl_timeline;

#endif
