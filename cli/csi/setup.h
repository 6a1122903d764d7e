/* From the values of `cfg` to the library's codec, for one cell's report. */
#ifndef CLI_CSI_SETUP_H
#define CLI_CSI_SETUP_H

#include "record/cfg.h"

#include <verilte/csi.h>

typedef struct {
    cfg_values cfg;
    vl_csi_codec codec;
} csi_setup;

bool csi_setup_from(csi_setup *setup, const cfg_values *cfg, phrase *why);

typedef void csi_setup_handler(const csi_setup *setup, void *context);

/* Every report that `cfg` leaves possible, if it lacks the mode, the type or the rank. False if there is none. */
bool csi_each_setup(const cfg_values *cfg, csi_setup_handler *handle, void *context, phrase *why);

/* "aperiodic mode 3-1", "mode 2-1 type 1a" and so on. */
phrase csi_report_name(const vl_csi_config *config);

/* "50 RB, 2 ports, rank 1" and so on. */
phrase csi_setup_text(const csi_setup *setup);

#endif
