/* HARQ processes and semi-persistent scheduling. TS 36.321 5.3 and 5.4; TS 36.213 7.1.7.2, 8.0 and 8.6. */
#include "audit/time_checks.h"
#include "cell/harq_timing.h"
#include "dci/classes.h"

enum {
    LAST_NEW_MCS = 28,
    TWO_ROUND_TRIPS = 16 /* of an uplink process, at least */
};

/*@ assigns \nothing; */
static uint8_t mcs_field(vl_event e, int32_t index)
{
    if (e.info.block_count < 2) {
        return VL_DCI_MCS;
    }
    return index == 0 ? VL_DCI_TB1_MCS : VL_DCI_TB2_MCS;
}

/*@ assigns \nothing; */
static uint32_t layer_bit(uint8_t layers)
{
    static const uint32_t BITS[5] = {0xFF, 2, 4, 8, 16}; /* an unknown number may have been any */
    if (layers > 4) {
        return 0;
    }
    return BITS[layers];
}

/*@ assigns \nothing; */
static vl_state_block new_block(vl_event e, vl_dci_block sent)
{
    const vl_state_block block = {.tag = e.seen.tag,
                                  .tbs = sent.tbs,
                                  .first_time = e.time,
                                  .time = e.time,
                                  .sized_time = e.time,
                                  .rnti_type = e.config.rnti_type,
                                  .ndi = sent.ndi,
                                  .modulation_order = sent.modulation_order,
                                  .layer_counts = layer_bit(sent.layers),
                                  .used = true};
    return block;
}

/* A sniffer may have missed any number of blocks in a long silence. An uplink block ends after `maxHARQ-Tx`
   transmissions, and began no later than the last grant that told its size. NDIs under different RNTIs do not compare. */
/*@ assigns \nothing; */
static bool is_live(vl_event e, vl_state_block held)
{
    if (!held.used || held.rnti_type != e.config.rnti_type) {
        return false;
    }
    if (vl_is_uplink(e.config.format)) {
        return (int64_t)e.time - held.sized_time <= VL_BLOCK_LIFETIME;
    }
    return e.complete || (int64_t)e.time - held.time <= VL_BLOCK_LIFETIME;
}

/* An NDI that stays also starts a new block after SPS used the process, after a MAC reset, which brings a random
   access, and once an uplink buffer is flushed, which may be after the second transmission. */
/*@ assigns \nothing; */
static bool must_be_the_same_block(vl_event e, vl_state_block held)
{
    return e.whole && !e.sps_seen && e.access_until <= held.time &&
           (!vl_is_uplink(e.config.format) || (int64_t)e.time - held.first_time < TWO_ROUND_TRIPS);
}

/* [REQ-HARQ-TBS] [REQ-HARQ-LAYERS] */
/*@ requires 0 <= index <= 1 && \valid(outcome);
    assigns *outcome; */
static vl_state_block retransmit(vl_event e, int32_t index, vl_state_block held, vl_outcome *outcome)
{
    const vl_dci_block sent = e.info.blocks[index];
    const uint32_t bit = layer_bit(sent.layers);
    if (e.info.retransmission_only && (held.layer_counts & bit) == 0) {
        const vl_breach breach = {"the block was not sent on this many layers before", VL_NO_FIELD, e.whole, held.tag};
        vl_find(outcome, VL_RULE_LAYERS, breach);
    }
    held.layer_counts |= bit;
    held.time = e.time;
    if (sent.mcs > LAST_NEW_MCS) {
        outcome->info.blocks[index].tbs = held.tbs;
        if (sent.modulation_order == 0) {
            outcome->info.blocks[index].modulation_order = held.modulation_order;
        }
        return held;
    }
    if (sent.tbs != 0 && held.tbs != 0 && sent.tbs != held.tbs) {
        const vl_breach breach = {"the NDI marks a retransmission, but the TBS is another", mcs_field(e, index),
                                  must_be_the_same_block(e, held), held.tag};
        vl_find(outcome, VL_RULE_TBS_CHANGED, breach);
        return new_block(e, sent);
    }
    held.tag = e.seen.tag;
    held.sized_time = e.time;
    held.tbs = sent.tbs;
    held.modulation_order = sent.modulation_order;
    return held;
}

/* An uplink block that a random access response granted has no DCI of its own. [REQ-HARQ-NDI] [REQ-HARQ-UPLINK] */
/*@ requires 0 <= index <= 1 && \valid(outcome);
    assigns *outcome; */
static void judge_first(vl_event e, int32_t index, vl_state_block held, vl_state_block off_beat, vl_outcome *outcome)
{
    if (e.info.retransmission_only) {
        const vl_breach breach = {"a first transmission puts one codeword on several layers", VL_NO_FIELD, e.whole, 0};
        vl_find(outcome, VL_RULE_LAYERS, breach);
    }
    if (e.info.blocks[index].mcs <= LAST_NEW_MCS) {
        return;
    }
    const bool proven = e.whole && (!vl_is_uplink(e.config.format) || e.access_until <= e.time);
    vl_breach breach = {"the HARQ process holds no block to take the TBS from", mcs_field(e, index), proven, 0};
    uint8_t rule = VL_RULE_NO_FIRST_TRANSMISSION;
    if (is_live(e, held)) {
        breach.reason = "the NDI marks a new block, which needs an MCS of 28 or less";
        breach.other = held.tag;
    } else if (off_beat.used) {
        breach.reason = "a block with this NDI was granted, but on the HARQ process of another subframe";
        breach.other = off_beat.tag;
        rule = VL_RULE_UPLINK_TIMING;
    }
    vl_find(outcome, rule, breach);
}

/* The latest uplink block of any process that a retransmission could be meant for. */
/*@ requires 0 <= index <= 1 && \valid_read(ue);
    assigns \nothing; */
static vl_state_block likely_meant(vl_event e, int32_t index, const vl_state_ue *ue)
{
    vl_state_block meant = {0};
    /*@ loop invariant 0 <= process <= 8;
        loop assigns process, meant;
        loop variant 8 - process; */
    for (int32_t process = 0; process < 8; process++) {
        const vl_state_block held = ue->uplink[process].blocks[index];
        if (is_live(e, held) && held.ndi == e.info.blocks[index].ndi && held.tbs != 0 && held.time >= meant.time) {
            meant = held;
        }
    }
    return meant;
}

/* What the process holds after this message. */
/*@ requires 0 <= index <= 1 && \valid_read(ue) && \valid(outcome);
    assigns *outcome; */
static vl_state_block follow_block(vl_event e, int32_t index, vl_state_block held, const vl_state_ue *ue,
                                   vl_outcome *outcome)
{
    const vl_dci_block sent = e.info.blocks[index];
    if (!sent.enabled) {
        return held;
    }
    if (is_live(e, held) && held.ndi == sent.ndi) {
        return retransmit(e, index, held, outcome);
    }
    vl_state_block off_beat = {0};
    if (vl_is_uplink(e.config.format)) {
        off_beat = likely_meant(e, index, ue);
    }
    judge_first(e, index, held, off_beat, outcome);
    return new_block(e, sent);
}

/*@ requires \valid(process) && \valid_read(ue) && \valid(outcome);
    assigns *process, *outcome; */
static void follow_process(vl_event e, vl_state_process *process, const vl_state_ue *ue, vl_outcome *outcome)
{
    const vl_state_block first = follow_block(e, 0, process->blocks[0], ue, outcome);
    const vl_state_block second = follow_block(e, 1, process->blocks[1], ue, outcome);
    process->blocks[0] = first;
    process->blocks[1] = second;
}

/* Returns the message with the sizes that this subframe's process gives. */
/*@ requires Event(e) && 0 <= pusch_time <= 0xFFFFFFFFF && \valid(ue) && \valid(outcome);
    assigns *ue, *outcome; */
static vl_dci_info follow_pusch(vl_event e, int64_t pusch_time, vl_state_ue *ue, vl_outcome *outcome)
{
    const int32_t process = vl_uplink_process(e.config, pusch_time);
    follow_process(e, &ue->uplink[process], ue, outcome);
    return outcome->info;
}

/*@ assigns \nothing; */
static bool same_size(vl_dci_block a, vl_dci_block b)
{
    return a.tbs == b.tbs && a.modulation_order == b.modulation_order;
}

/* Where one grant is for two subframes, a size is told only if both processes give it. */
/*@ requires Event(e) && \valid(ue) && \valid(outcome);
    assigns *ue, *outcome; */
static void follow_grant(vl_event e, vl_state_ue *ue, vl_outcome *outcome)
{
    const int64_t first = vl_pusch_time(e.config, e.time, e.ul_index, 0);
    const int64_t second = vl_pusch_time(e.config, e.time, e.ul_index, 1);
    if (first >= 0 && second >= 0) {
        const vl_dci_info a = follow_pusch(e, first, ue, outcome);
        outcome->info = e.info;
        const vl_dci_info b = follow_pusch(e, second, ue, outcome);
        if (!same_size(a.blocks[0], b.blocks[0]) || !same_size(a.blocks[1], b.blocks[1])) {
            outcome->info = e.info;
        }
    } else if (first >= 0 || second >= 0) {
        (void)follow_pusch(e, first >= 0 ? first : second, ue, outcome);
    }
}

/* A release may be sent again, and a block may be retransmitted after one. [REQ-SPS-STATE] */
/*@ requires \valid(outcome);
    assigns *outcome; */
static vl_state_sps follow_sps(vl_event e, vl_state_sps sps, vl_outcome *outcome)
{
    const int32_t index = e.info.blocks[0].enabled ? 0 : 1;
    const bool release = e.info.purpose == VL_DCI_SPS_RELEASE;
    if (e.info.purpose == VL_DCI_SPS_ACTIVATION) {
        const vl_state_sps active = {.block = new_block(e, e.info.blocks[index])};
        return active;
    }
    if (!sps.block.used) {
        const vl_breach breach = {"semi-persistent scheduling was not activated in this direction", VL_NO_FIELD,
                                  e.whole, 0};
        vl_find(outcome, VL_RULE_SPS_INACTIVE, breach);
    } else if (sps.released && (int64_t)e.time - sps.release_time > VL_BLOCK_LIFETIME) {
        const vl_breach breach = {"semi-persistent scheduling was released long before", VL_NO_FIELD, false,
                                  sps.release_tag};
        vl_find(outcome, VL_RULE_SPS_INACTIVE, breach);
    } else if (!release) {
        (void)retransmit(e, index, sps.block, outcome);
    } else if (!sps.released) {
        sps.released = true;
        sps.release_time = e.time;
        sps.release_tag = e.seen.tag;
    }
    return sps;
}

void vl_follow_harq(vl_event e, vl_state_ue *ue, vl_outcome *outcome)
{
    const uint8_t purpose = e.info.purpose;
    const int32_t direction = vl_is_uplink(e.config.format) ? 1 : 0;
    /* A UE discards a message that names no allocation, and CSI without data leaves its processes alone. */
    if ((e.info.allocation_status != VL_OK && purpose != VL_DCI_SPS_RELEASE) || e.info.csi_only != VL_CSI_ONLY_NO) {
        return;
    }
    if (purpose == VL_DCI_DOWNLINK_ASSIGNMENT) {
        follow_process(e, &ue->downlink[e.harq_process % 16], ue, outcome);
    } else if (purpose == VL_DCI_UPLINK_GRANT) {
        /* Under a temporary C-RNTI every grant retransmits what a random access response granted. */
        if (e.config.rnti_type != VL_RNTI_TEMP_C) {
            follow_grant(e, ue, outcome);
        }
    } else if (purpose != VL_DCI_SPS_INVALID) {
        const vl_state_sps after = follow_sps(e, ue->sps[direction], outcome);
        ue->sps[direction] = after;
    }
}
