#include "support/allocation_check.h"

#include <stdio.h>

static const char *describe(const vl_dci_codec *codec, uint32_t type, const vl_msg *msg)
{
    static char text[96];
    (void)snprintf(text, sizeof text, "format %u, %u and %u RB, type %u, field %u", codec->config.format,
                   codec->config.n_rb_dl, codec->config.n_rb_ul, type, msg->field[VL_DCI_RB_ASSIGNMENT]);
    return text;
}

static bool same_allocation(const vl_allocation *a, const vl_allocation *b)
{
    return a->type == b->type && a->placed == b->placed && plain_same(a->vrbs, b->vrbs) &&
           plain_same(a->prbs[0], b->prbs[0]) && plain_same(a->prbs[1], b->prbs[1]);
}

vl_allocation in_place(uint8_t type, vl_rb_set rbs)
{
    return (vl_allocation){.type = type, .placed = true, .vrbs = rbs, .prbs = {rbs, rbs}};
}

void check_names(const vl_dci_codec *codec, const vl_msg *msg, const vl_allocation *expected)
{
    vl_allocation named;
    const vl_status status = vl_dci_allocation(codec, msg, &named);
    CHECK(status == VL_OK, "%s: %s", describe(codec, expected->type, msg), vl_status_text(status));
    CHECK(same_allocation(&named, expected), "%s", describe(codec, expected->type, msg));
    CHECK(named.n_prb == plain_count(expected->vrbs), "%s", describe(codec, expected->type, msg));
}

void check_coding(const vl_dci_codec *codec, const vl_msg *before, const vl_msg *msg, const vl_allocation *expected)
{
    check_names(codec, msg, expected);
    vl_msg made = *before;
    CHECK(vl_dci_allocate_vrbs(codec, expected->type, expected->vrbs, &made) == VL_OK && same_msg(&made, msg), "%s",
          describe(codec, expected->type, msg));
    if (expected->placed) {
        made = *before;
        CHECK(vl_dci_allocate(codec, expected->type, expected->prbs[0], &made) == VL_OK && same_msg(&made, msg), "%s",
              describe(codec, expected->type, msg));
    }
}

void check_names_nothing(const vl_dci_codec *codec, const vl_msg *msg, vl_status status)
{
    static const vl_allocation before = {201, 202, true, {1, 2}, {{3, 4}, {5, 6}}};
    vl_allocation after = before;
    const vl_status answer = vl_dci_allocation(codec, msg, &after);
    CHECK(answer == status, "%s: %s", describe(codec, after.type, msg), vl_status_text(answer));
    CHECK(same_allocation(&after, &before) && after.n_prb == before.n_prb, "%s", describe(codec, after.type, msg));
}

typedef vl_status encoder(const vl_dci_codec *codec, uint8_t type, vl_rb_set rbs, vl_msg *msg);

static void check_refused(encoder *encode, const vl_dci_codec *codec, uint8_t type, vl_rb_set rbs, vl_status status)
{
    static const vl_msg before = {{[VL_DCI_RA_TYPE] = 2, 3, 4, 5, 6, [VL_DCI_NDI] = 7}};
    vl_msg after = before;
    const vl_status answer = encode(codec, type, rbs, &after);
    CHECK(answer == status, "%s, %u RBs: %s", describe(codec, type, &after), plain_count(rbs), vl_status_text(answer));
    CHECK(same_msg(&after, &before), "%s", describe(codec, type, &after));
}

void check_vrbs_refused(const vl_dci_codec *codec, uint8_t type, vl_rb_set vrbs, vl_status status)
{
    check_refused(vl_dci_allocate_vrbs, codec, type, vrbs, status);
}

void check_prbs_refused(const vl_dci_codec *codec, uint8_t type, vl_rb_set prbs, vl_status status)
{
    check_refused(vl_dci_allocate, codec, type, prbs, status);
}
