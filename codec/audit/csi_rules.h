/* The rules that a single CSI report can break. They are numbered after all others. */
#ifndef VL_AUDIT_CSI_RULES_H
#define VL_AUDIT_CSI_RULES_H

#include <verilte/audit.h>

enum { VL_CSI_RULE_COUNT = 7 };

/* NULL beyond the last. */
/*@ requires 0 <= index;
    assigns \nothing; */
const vl_rule *vl_csi_rule_at(int32_t index);

#endif
