/* The padding rules reach their aims in every configuration. vl_dci_init gives each layout the size of vl_dci_size. */
#include "dci/size.h"

/*@ logic vl_dci_config As(vl_dci_config c, integer format) = {c \with .format = (uint8_t)format}; */

/*@ lemma next_free_is_free: \forall integer size, taken; Free(NextFree(size, taken), taken);

    lemma unambiguous_is_so: \forall integer size; !Ambiguous(Unambiguous(size)) && size <= Unambiguous(size); */

/*@ requires Config(As(c, format));
    assigns \nothing;
    ensures \result == Size(As(c, format)); */
static int32_t size_as(vl_dci_config c, uint8_t format)
{
    c.format = format;
    return vl_dci_size(c);
}

/* [REQ-DCI-SIZE-0-1A] */
/*@ requires Config(c) && !c.no_uplink;
    assigns \nothing;
    ensures \result; */
bool formats_0_and_1a_have_one_size(vl_dci_config c)
{
    return size_as(c, VL_DCI_0) == size_as(c, VL_DCI_1A);
}

/* [REQ-DCI-SIZE-3] */
/*@ requires Config(c) && TpcFormat(c.format);
    assigns \nothing;
    ensures \result; */
bool formats_3_and_3a_match_format_0_in_the_common_space(vl_dci_config c)
{
    const int32_t size = size_as(c, c.format);
    c.search_space = VL_SPACE_COMMON;
    return size == size_as(c, VL_DCI_0);
}

/* Table 5.3.3.1.2-1 of TS 36.212 binds every format but 1C and 4. [REQ-DCI-SIZE-1] [REQ-DCI-SIZE-2] */
/*@ requires Config(c) && c.format != VL_DCI_1C && c.format != VL_DCI_4;
    assigns \nothing;
    ensures !Ambiguous(\result); */
int32_t no_size_is_ambiguous(vl_dci_config c)
{
    return vl_dci_size(c);
}

/* [REQ-DCI-SIZE-1] */
/*@ requires Config(c) && c.format \in {VL_DCI_1, VL_DCI_1B, VL_DCI_1D};
    assigns \nothing;
    ensures \result; */
bool formats_1_1b_and_1d_differ_from_1a(vl_dci_config c)
{
    //@ assert As(c, c.format) == c && Size1A(As(c, VL_DCI_1A)) == Size1A(c);
    return size_as(c, c.format) != size_as(c, VL_DCI_1A);
}

/* [REQ-DCI-SIZE-4] */
/*@ requires Config(c) && c.format == VL_DCI_4 && rival == ModeFormat(c.transmission_mode) && BitmapFormat(rival);
    assigns \nothing;
    ensures \result; */
bool format_4_differs_from_the_format_of_its_mode(vl_dci_config c, uint8_t rival)
{
    //@ assert As(c, VL_DCI_4) == c;
    //@ assert Unpadded(As(c, rival), rival) == Unpadded(c, rival) && Size1A(As(c, rival)) == Size1A(c);
    //@ assert Size(As(c, rival)) == ModeSize(c, rival);
    return size_as(c, VL_DCI_4) != size_as(c, rival);
}
