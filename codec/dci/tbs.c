/* TS 36.213 7.1.7.2.1, .2, .4 and .5. */
#include <verilte/dci.h>

#include "dci/tbs_tables.h"

/*@ requires 1 <= layers <= 4;
    assigns \nothing; */
static uint32_t translated(uint32_t one_layer, uint32_t layers)
{
    int32_t low = 0;
    int32_t high = VL_TBS_TRANSLATIONS - 1;
    /*@ loop invariant 0 <= low <= high < VL_TBS_TRANSLATIONS;
        loop assigns low, high;
        loop variant high - low; */
    while (low < high) {
        const int32_t middle = (low + high) / 2;
        if (vl_tbs_translations[middle][0] < one_layer) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return vl_tbs_translations[low][layers - 1];
}

uint32_t vl_tbs(uint32_t i_tbs, uint32_t n_prb, uint32_t layers)
{
    if (i_tbs >= VL_TBS_INDICES || n_prb < 1 || n_prb > VL_MAX_RB || layers < 1 || layers > 4) {
        return 0;
    }
    const uint32_t column = n_prb * layers;
    return column <= VL_MAX_RB ? vl_tbs_table[i_tbs][column - 1] : translated(vl_tbs_table[i_tbs][n_prb - 1], layers);
}
