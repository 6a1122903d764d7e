#include "cell/harq_timing.h"

#include "cell/tdd.h"

enum { FDD_GRANT_DELAY = 4, FDD_PROCESSES = 8, SECOND_PUSCH_DELAY = 7 };

static const uint8_t UPLINK_PROCESSES[7] = {7, 4, 2, 3, 2, 1, 6};

/* The table read from the downlink side: the k that each subframe has in some set K. */
static const uint8_t ACK_DELAYS[7][10] = {
    {4, 6, 0, 0, 0, 4, 6, 0, 0, 0},  {7, 6, 0, 0, 4, 7, 6, 0, 0, 4},   {7, 6, 0, 4, 8, 7, 6, 0, 4, 8},
    {4, 11, 0, 0, 0, 7, 6, 6, 5, 5}, {12, 11, 0, 0, 8, 7, 7, 6, 5, 4}, {12, 11, 0, 9, 8, 7, 6, 5, 4, 13},
    {7, 7, 0, 0, 0, 7, 7, 0, 0, 5},
};

int64_t vl_pusch_time(vl_dci_config c, uint32_t time, uint32_t ul_index, int32_t which)
{
    int32_t delay = FDD_GRANT_DELAY;
    if (c.duplex == VL_TDD) {
        delay = vl_tdd_grant_delay(c.tdd_config, (uint8_t)(time % 10));
    }
    const uint32_t wanted = c.duplex == VL_TDD && c.tdd_config == 0 ? ul_index : 2;
    if (delay == 0 || (which == 0 ? wanted < 2 : wanted % 2 == 0)) {
        return VL_NEVER;
    }
    if (which != 0) {
        delay = SECOND_PUSCH_DELAY;
    }
    return (int64_t)time + delay;
}

/*@ requires config <= 6 && 0 <= end <= 10;
    assigns \nothing;
    ensures 0 <= \result <= 10; */
static int32_t uplink_subframes_before(uint8_t config, int32_t end)
{
    int32_t count = 0;
    /*@ loop invariant 0 <= count <= subframe <= end;
        loop assigns subframe, count;
        loop variant end - subframe; */
    for (int32_t subframe = 0; subframe < end; subframe++) {
        count += vl_tdd_subframe_type(config, (uint8_t)subframe) == 'U' ? 1 : 0;
    }
    return count;
}

int32_t vl_uplink_process(vl_dci_config c, int64_t pusch_time)
{
    if (c.duplex != VL_TDD) {
        return (int32_t)(pusch_time % FDD_PROCESSES);
    }
    const int32_t processes = UPLINK_PROCESSES[c.tdd_config];
    //@ assert c.tdd_config \in {0, 1, 2, 3, 4, 5, 6};
    //@ assert 1 <= processes <= 7;
    const int32_t frame = (int32_t)(pusch_time / 10 % processes);
    const int32_t turn = frame * uplink_subframes_before(c.tdd_config, 10) +
                         uplink_subframes_before(c.tdd_config, (int32_t)(pusch_time % 10));
    return turn % processes;
}

int64_t vl_tdd_ack_time(uint8_t config, uint32_t time)
{
    const int32_t delay = ACK_DELAYS[config][time % 10];
    return delay == 0 ? VL_NEVER : (int64_t)time + delay;
}
