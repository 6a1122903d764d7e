/* The rules over time. They are numbered after those of a single DCI. */
#ifndef VL_AUDIT_TIME_RULES_H
#define VL_AUDIT_TIME_RULES_H

#include <verilte/audit.h>

enum {
    VL_RULE_BACKWARDS,
    VL_RULE_NO_REPORT,
    VL_RULE_UNKNOWN_REPORT,
    VL_RULE_NO_PMI,
    VL_RULE_RANK,
    VL_RULE_RESTRICTED,
    VL_RULE_NO_FIRST_TRANSMISSION,
    VL_RULE_TBS_CHANGED,
    VL_RULE_LAYERS,
    VL_RULE_UPLINK_TIMING,
    VL_RULE_GRANT_SUBFRAME,
    VL_RULE_DOWNLINK_DAI,
    VL_RULE_UPLINK_DAI,
    VL_RULE_SPS_INACTIVE,
    VL_RULE_OVERLAP,
    VL_RULE_SECOND_ASSIGNMENT,
    VL_TIME_RULE_COUNT
};

/*@ requires 0 <= index < VL_TIME_RULE_COUNT;
    assigns \nothing; */
const vl_rule *vl_time_rule_at(int32_t index);

#endif
