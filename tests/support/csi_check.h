/* Short ways to write CSI configurations and reports in tests of the library. */
#ifndef TESTS_CSI_CHECK_H
#define TESTS_CSI_CHECK_H

#include "support/dci_check.h"

#include <verilte/csi.h>

/* APERIODIC(3_1, 50, .ports = 2) and PERIODIC(2_1, 1A, 50, .ports = 8). */
#define APERIODIC(m, ...) ((vl_csi_config){.mode = VL_CSI_MODE_##m, .type = VL_CSI_APERIODIC, .n_rb_dl = __VA_ARGS__})
#define PERIODIC(m, t, ...) ((vl_csi_config){.mode = VL_CSI_MODE_##m, .type = VL_CSI_TYPE_##t, .n_rb_dl = __VA_ARGS__})

/* These fail the test if the configuration or the bits are refused. */
vl_csi_codec csi_codec_of(vl_csi_config config);
vl_msg report_of(vl_csi_config config, const char *bits);
vl_csi_info report_meaning(vl_csi_config config, const char *bits);

/* The report is sent as exactly these bits, and comes back from them. */
void expect_report_wire(vl_csi_config config, vl_msg msg, const char *bits);

#endif
