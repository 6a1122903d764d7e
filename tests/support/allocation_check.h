/* An allocation coding checked in both directions. */
#ifndef TESTS_ALLOCATION_CHECK_H
#define TESTS_ALLOCATION_CHECK_H

#include "support/dci_check.h"

/* The same resource blocks in both slots. */
vl_allocation in_place(uint8_t type, vl_rb_set rbs);

/* `msg` names `expected`, whose `n_prb` is taken from its VRBs. */
void check_names(const vl_dci_codec *codec, const vl_msg *msg, const vl_allocation *expected);

/* That, and both encoders give exactly `msg` when they start from `before`. */
void check_coding(const vl_dci_codec *codec, const vl_msg *before, const vl_msg *msg, const vl_allocation *expected);

/* The decoder refuses with this status, and writes nothing. */
void check_names_nothing(const vl_dci_codec *codec, const vl_msg *msg, vl_status status);

/* The encoder from VRBs, or that from PRBs, refuses with this status, and writes nothing. */
void check_vrbs_refused(const vl_dci_codec *codec, uint8_t type, vl_rb_set vrbs, vl_status status);
void check_prbs_refused(const vl_dci_codec *codec, uint8_t type, vl_rb_set prbs, vl_status status);

#endif
