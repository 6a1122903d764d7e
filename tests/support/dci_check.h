/* Short ways to write configurations, messages and resource blocks in tests of the library. */
#ifndef TESTS_DCI_CHECK_H
#define TESTS_DCI_CHECK_H

#include "support/plain_bits.h"

#include <criterion/criterion.h>
#include <criterion/logging.h>
#include <verilte/dci.h>

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))

/* An assertion that costs nothing while it holds, for long loops. */
#define CHECK(condition, ...)                                                                                          \
    do {                                                                                                               \
        if (!(condition)) {                                                                                            \
            cr_log_error("false: %s", #condition);                                                                     \
            cr_assert_fail(__VA_ARGS__);                                                                               \
        }                                                                                                              \
    } while (0)

/* CODEC(VL_DCI_1A, 50, .duplex = VL_TDD) and MSG([VL_DCI_MCS] = 3). */
#define CONFIG(dci_format, ...) ((vl_dci_config){.format = (dci_format), .n_rb_dl = __VA_ARGS__})
#define CODEC(...) codec_of(CONFIG(__VA_ARGS__))
#define MSG(...) ((vl_msg){.field = {__VA_ARGS__}})

/* Members of a configuration. */
#define TDD(number) .duplex = VL_TDD, .tdd_config = (number)
#define COMMON(type) .rnti_type = (type), .search_space = VL_SPACE_COMMON
#define SPS .rnti_type = VL_RNTI_SPS_C

/* Fails the test if the configuration is refused. */
vl_dci_codec codec_of(vl_dci_config config);

/* From "0110 01"; spaces are skipped. */
vl_payload payload_of(const char *bits);

/* From "0-3 7 9-10". */
vl_rb_set rbs_of(const char *ranges);

bool same_msg(const vl_msg *a, const vl_msg *b);
bool same_precoding(vl_precoding a, vl_precoding b);
bool same_ports(vl_antenna_ports a, vl_antenna_ports b);

/* 0 for a field that the layout lacks. */
uint32_t width_in(const vl_layout *layout, uint8_t id);

/* These set the 0/1A flag themselves, and fail the test if the message does not fit. */
vl_payload packed(vl_dci_codec codec, vl_msg msg);
vl_dci_info meaning_of(vl_dci_codec codec, vl_msg msg);

/* Fails the test if the bits are refused. */
vl_msg unpacked(vl_dci_codec codec, const char *bits);

/* The message is sent as exactly these bits, and comes back from them. */
void expect_wire(vl_dci_codec codec, vl_msg msg, const char *bits);

/* The message names these PRBs in the first and in the second slot. */
void expect_prbs(vl_dci_codec codec, vl_msg msg, const char *slot_0, const char *slot_1);

#endif
