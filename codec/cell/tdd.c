#include "cell/tdd.h"

static const char SUBFRAME_TYPES[7][11] = {"DSUUUDSUUU", "DSUUDDSUUD", "DSUDDDSUDD", "DSUUUDDDDD",
                                           "DSUUDDDDDD", "DSUDDDDDDD", "DSUUUDSUUD"};

/* How many subframes after a grant its PUSCH comes; 0 where there is no grant. */
static const uint8_t GRANT_DELAYS[7][10] = {
    {4, 6, 0, 0, 0, 4, 6, 0, 0, 0}, {0, 6, 0, 0, 4, 0, 6, 0, 0, 4}, {0, 0, 0, 4, 0, 0, 0, 0, 4, 0},
    {4, 0, 0, 0, 0, 0, 0, 0, 4, 4}, {0, 0, 0, 0, 0, 0, 0, 0, 4, 4}, {0, 0, 0, 0, 0, 0, 0, 0, 4, 0},
    {7, 7, 0, 0, 0, 7, 7, 0, 0, 5},
};

static const uint8_t HARQ_PROCESSES[7] = {4, 7, 10, 9, 12, 15, 6};

char vl_tdd_subframe_type(uint8_t config, uint8_t subframe)
{
    return SUBFRAME_TYPES[config][subframe];
}

bool vl_tdd_grants_uplink(uint8_t config, uint8_t subframe)
{
    return GRANT_DELAYS[config][subframe] != 0;
}

uint32_t vl_tdd_downlink_harq_processes(uint8_t config)
{
    return HARQ_PROCESSES[config];
}

uint8_t vl_tdd_grant_delay(uint8_t config, uint8_t subframe)
{
    return GRANT_DELAYS[config][subframe];
}
