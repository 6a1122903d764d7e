#include "output/rb_runs.h"

#include <verilte/bits.h>

phrase rb_runs(vl_rb_set set, uint32_t band)
{
    phrase runs = {0};
    for (uint32_t rb = 0; rb < band; rb++) {
        const bool starts = rb == 0 || !vl_bits_test(set, rb - 1);
        if (vl_bits_test(set, rb) && starts) {
            phrase_add_item(&runs, "%u", rb);
        } else if (vl_bits_test(set, rb) && !vl_bits_test(set, rb + 1)) {
            phrase_add(&runs, "-%u", rb);
        }
    }
    return runs;
}

json_t *rb_list(vl_rb_set set)
{
    json_t *list = json_array();
    for (uint32_t rb = 0; rb < VL_MAX_RB; rb++) {
        if (vl_bits_test(set, rb)) {
            json_array_append_new(list, json_integer(rb));
        }
    }
    return list;
}
