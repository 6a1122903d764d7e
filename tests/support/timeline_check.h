/* Short ways to put messages on a timeline. A time is 10 x SFN + subframe, and the SFN wraps on the way in. */
#ifndef TESTS_TIMELINE_CHECK_H
#define TESTS_TIMELINE_CHECK_H

#include "support/dci_check.h"

#include <verilte/timeline.h>

enum { SNIFFED, COMPLETE };
enum { UE = 100, OTHER_UE = 200 };

/* The sighting that messages start from. Its tag counts them from 1. */
extern vl_sighting next_sighting;
extern vl_timeline timeline;

void start_trace(bool complete);

/* The findings are exactly `rules`, with spaces between them, and "!" after each error. "*" takes any warnings. */
vl_outcome send_dci(uint32_t time, uint16_t rnti, vl_dci_config config, vl_msg msg, const char *rules);

/* The report is for 50 RB. */
#define REPORT(csi_mode, ...)                                                                                          \
    ((vl_csi_config){.mode = VL_CSI_MODE_##csi_mode, .type = VL_CSI_APERIODIC, .n_rb_dl = 50, __VA_ARGS__})
vl_outcome send_csi(uint32_t time, uint16_t rnti, vl_csi_config config, vl_msg msg);

/* Format 0 or 1A at 50 RB on PRB 0 alone, where MCS 4 is 56 bits and MCS 5 is 72. */
#define BLOCK(mcs, ndi) MSG([VL_DCI_MCS] = (mcs), [VL_DCI_NDI] = (ndi))
#define BLOCK_WITH(mcs, ndi, ...) MSG([VL_DCI_MCS] = (mcs), [VL_DCI_NDI] = (ndi), __VA_ARGS__)

/* Format 2 to 2C with one block or two, on the last resource block group. */
#define FIRST_BLOCK(...) MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_TB2_RV] = 1, __VA_ARGS__)
#define BOTH_BLOCKS(...) MSG([VL_DCI_RB_ASSIGNMENT] = 1, __VA_ARGS__)

#endif
