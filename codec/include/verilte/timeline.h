/* The audit over time: follows the UEs of one cell from message to message, in memory of fixed size. */
#ifndef VERILTE_TIMELINE_H
#define VERILTE_TIMELINE_H

#include <verilte/audit.h>
#include <verilte/status.h>
#include <verilte/timeline_state.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What is known of a message beside its content. */
typedef struct {
    uint64_t tag; /**< the caller's number for it, such as its line; not 0 */
    uint32_t sfn; /**< may wrap at 1024 or run on */
    uint8_t subframe;
    uint16_t rnti;
    uint8_t cell; /**< the serving cell that it is about; a carrier indicator overrides this */
    bool restricted;
    uint64_t codebook_subset; /**< if `restricted`: bit k is a_k of codebookSubsetRestriction. Read for a DCI */
    /** The tag of this RNTI's last aperiodic report that the caller could not read or place, or 0. Only a report with a
        higher tag is then confirmed. Read for a DCI */
    uint64_t lost_report;
} vl_sighting;

typedef struct {
    vl_finding finding;
    uint8_t severity; /**< the rule's, unless the trace is complete and nothing outside it could be the cause */
    uint64_t other;   /**< the tag of the message that this one is held against, or 0 */
} vl_timed_finding;

/** The report that a message confirms. */
typedef struct {
    bool found;
    bool precodes;  /**< the report suits the message, so vl_confirmed_precoder applies */
    uint16_t place; /**< that the report was given */
    uint32_t age;   /**< in subframes */
    uint64_t tag;
    vl_csi_info report;
} vl_confirmation;

/** What the messages before add to one message. */
typedef struct {
    /** Below VL_TIMELINE_PLACES if a later answer may name this message by its place, else VL_NO_PLACE.
        A caller can keep more of the message there, in an array of its own. */
    uint16_t place;
    bool backwards;   /**< the time ran backwards */
    vl_dci_info info; /**< of a DCI, with the sizes of MCS 29 to 31 where an earlier message gave them */
    vl_confirmation confirmation;
    uint8_t count; /**< at most one finding for each rule */
    vl_timed_finding findings[VL_MAX_FINDINGS];
} vl_outcome;

/** A confirmation that is found to have no report only when its RNTI first sends CSI. */
typedef struct {
    uint16_t place;
    uint8_t format;
    uint64_t tag;
    vl_timed_finding finding;
} vl_overdue;

/** The bits of codebookSubsetRestriction in the mode of format 1B, 1D or 2; 0 for other formats. [REQ-PMI-SUBSET] */
/*@ requires \valid_read(config);
    assigns \nothing; */
uint8_t vl_codebook_subset_size(const vl_dci_config *config);

/** `complete` is the caller's word that the trace has every message of each UE from its first, and no false one. */
/*@ requires \valid(timeline);
    assigns *timeline; */
void vl_timeline_init(vl_timeline *timeline, bool complete);

/** Judges a DCI by the messages before, and remembers it. Refuses what vl_dci_pack does, and VL_BAD_SUBFRAME. */
/*@ requires \valid(timeline) && \valid_read(codec) && Packable(codec) && \valid_read(msg) && \valid(outcome);
    assigns *timeline, *outcome; */
vl_status vl_timeline_dci(vl_timeline *timeline, vl_sighting seen, const vl_dci_codec *codec, const vl_msg *msg,
                          vl_outcome *outcome);

/** Remembers one cell's CSI report, periodic or not. VL_BAD_SUBFRAME on refusal. */
/*@ requires \valid(timeline) && \valid_read(report) && \valid(outcome);
    assigns *timeline, *outcome; */
vl_status vl_timeline_csi(vl_timeline *timeline, vl_sighting seen, const vl_csi_info *report, vl_outcome *outcome);

/** After the reports of one record from this RNTI: the next earlier confirmation that they show to be unfounded.
    False if there is none left. [REQ-PMI-LATEST] */
/*@ requires \valid(timeline) && \valid(overdue);
    assigns *timeline, *overdue; */
bool vl_timeline_overdue(vl_timeline *timeline, uint16_t rnti, vl_overdue *overdue);

#ifdef __cplusplus
}
#endif
#endif
