#include "cell/tdd.h"

static const char SUBFRAME_TYPES[7][11] = {"DSUUUDSUUU", "DSUUDDSUUD", "DSUDDDSUDD", "DSUUUDDDDD",
                                           "DSUUDDDDDD", "DSUDDDDDDD", "DSUUUDSUUD"};

static const uint8_t HARQ_PROCESSES[7] = {4, 7, 10, 9, 12, 15, 6};

char vl_tdd_subframe_type(uint8_t config, uint8_t subframe)
{
    return SUBFRAME_TYPES[config][subframe];
}

uint32_t vl_tdd_downlink_harq_processes(uint8_t config)
{
    return HARQ_PROCESSES[config];
}
