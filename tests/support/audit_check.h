/* What the audit finds in one message. */
#ifndef TESTS_AUDIT_CHECK_H
#define TESTS_AUDIT_CHECK_H

#include "support/dci_check.h"

#include <verilte/audit.h>

/* The payload breaks exactly the rules that `rules` names, with spaces between them. Returns the first finding. */
vl_finding expect_payload_breaks(vl_dci_codec codec, vl_payload payload, const char *rules);

/* The same for a message, which gets its 0/1A flag here. */
vl_finding expect_breaks(vl_dci_codec codec, vl_msg msg, const char *rules);

/* The message breaks this rule alone if `broken`, and else none. */
void expect_verdict_of(const char *rule, bool broken, vl_dci_codec codec, vl_msg msg);

/* A message for a band of 25 RB that breaks no rule about fields, under any RNTI type. */
vl_msg sound_msg(const vl_dci_codec *codec);

#endif
