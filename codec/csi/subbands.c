#include "csi/subbands.h"

#include <verilte/csi.h>

#include "bits/string.h"
#include "bits/word.h"
#include "csi/classes.h"

/*@ assigns \nothing;
    ensures \result == SubbandSize(c); */
static int32_t subband_size(vl_csi_config c)
{
    if (!vl_has_subbands(c)) {
        return 0;
    }
    int32_t best_m_size = 4;
    if (c.n_rb_dl <= 63) {
        best_m_size = c.n_rb_dl <= 26 ? 2 : 3;
    }
    return vl_is_best_m(c) ? best_m_size : 2 * best_m_size;
}

/*@ assigns \nothing;
    ensures \result == SelectedCount(c); */
static int32_t selected_count(vl_csi_config c)
{
    if (!vl_is_best_m(c)) {
        return vl_is_labelled(c) ? 1 : 0;
    }
    if (c.n_rb_dl <= 26) {
        return c.n_rb_dl <= 10 ? 1 : 3;
    }
    return c.n_rb_dl <= 63 ? 5 : 6;
}

int32_t vl_subband_of(int32_t size, int32_t prb)
{
    return size == 2 || size == 3 || size == 4 || size == 6 || size == 8 ? prb / size : -1;
}

vl_csi_subbands vl_subbands(vl_csi_config c)
{
    const int32_t size = subband_size(c);
    const vl_csi_subbands subbands = {(uint8_t)size, (uint8_t)(vl_subband_of(size, c.n_rb_dl - 1) + 1),
                                      (uint8_t)selected_count(c)};
    return subbands;
}

int32_t vl_part_count(int32_t n_rb)
{
    if (n_rb <= 26) {
        return n_rb <= 10 ? 1 : 2;
    }
    return n_rb <= 63 ? 3 : 4;
}

int32_t vl_part_size(vl_csi_config c, int32_t part)
{
    const int32_t parts = vl_part_count(c.n_rb_dl);
    return (vl_subbands(c).count + parts - 1 - part) / parts;
}

int32_t vl_part_start(vl_csi_config c, int32_t part)
{
    int32_t start = 0;
    /*@ loop invariant 0 <= before <= part && start == PartStart(c, before) && 0 <= start <= 4 * before;
        loop assigns before, start;
        loop variant part - before; */
    for (int32_t before = 0; before < part; before++) {
        start += vl_part_size(c, before);
    }
    return start;
}

vl_csi_subbands vl_csi_subbands_of(const vl_csi_codec *codec)
{
    return vl_subbands(codec->config);
}

/*@ requires size \in {0, 2, 3, 4, 6, 8} && 0 <= subband <= 255;
    assigns \nothing;
    ensures 0 <= \result <= 2048;
    ensures \forall integer prb; 0 <= prb ==> (\result <= prb < \result + size <==> SubbandOf(size, prb) == subband); */
static int32_t first_prb(int32_t size, int32_t subband)
{
    return size * subband;
}

vl_rb_set vl_csi_subband_prbs(const vl_csi_codec *codec, uint8_t subband)
{
    const vl_csi_config c = codec->config;
    const int32_t size = subband_size(c);
    const int32_t first = vl_min(first_prb(size, subband), c.n_rb_dl);
    const int32_t count = vl_min(size, c.n_rb_dl - first);
    //@ assert \forall integer prb; first <= prb < first + count <==> InSubband(c, subband, prb);
    return vl_bits_with_run(vl_bits_none(), (uint32_t)first, (uint32_t)count);
}
