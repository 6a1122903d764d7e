/* What a TDD configuration fixes. */
#ifndef VL_CELL_TDD_H
#define VL_CELL_TDD_H

#include <stdbool.h>
#include <stdint.h>

/* 'D', 'S' or 'U'. TS 36.211 Table 4.2-2. [REQ-CELL-TDD] */
/*@ requires config <= 6 && subframe <= 9;
    assigns \nothing;
    ensures \result == 'S' <==> SpecialSubframe(config, subframe);
    ensures \result == 'U' <==> UplinkSubframe(config, subframe); */
char vl_tdd_subframe_type(uint8_t config, uint8_t subframe);

/* TS 36.213 Table 8-2. [REQ-DCI-GRANT-SUBFRAME] */
/*@ requires config <= 6 && subframe <= 9;
    assigns \nothing; */
bool vl_tdd_grants_uplink(uint8_t config, uint8_t subframe);

/* TS 36.213 Table 7-1. [REQ-DCI-HARQ] */
/*@ requires config <= 6;
    assigns \nothing; */
uint32_t vl_tdd_downlink_harq_processes(uint8_t config);

/* The k of TS 36.213 Table 8-2; 0 where there is no grant. [REQ-HARQ-UPLINK] */
/*@ requires config <= 6 && subframe <= 9;
    assigns \nothing;
    ensures 0 <= \result <= 255; */
uint8_t vl_tdd_grant_delay(uint8_t config, uint8_t subframe);

#endif
