/* Transport block sizes. [REQ-TB-SIZE] */
#ifndef VL_DCI_TBS_TABLES_H
#define VL_DCI_TBS_TABLES_H

#include <verilte/dci_types.h>

enum { VL_TBS_INDICES = 27, VL_TBS_TRANSLATIONS = 134 };

/* One layer, by TBS index and number of PRBs less one. */
extern const uint32_t vl_tbs_table[VL_TBS_INDICES][VL_MAX_RB];

/* Each row is one size on 1, 2, 3 and 4 layers, with 0 where the standard has none. The first column rises. */
extern const uint32_t vl_tbs_translations[VL_TBS_TRANSLATIONS][4];

extern const uint16_t vl_tbs_1c_table[32];

#endif
