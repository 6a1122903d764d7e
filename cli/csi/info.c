#include "csi/info.h"

#include <string.h>

prb_span csi_subband_span(const csi_cell *cell, uint8_t subband)
{
    const vl_rb_set prbs = vl_csi_subband_prbs(&cell->setup.codec, subband);
    prb_span span = {0, 0};
    while (span.first < VL_MAX_RB && !vl_bits_test(prbs, span.first)) {
        span.first++;
    }
    span.last = span.first;
    while (vl_bits_test(prbs, span.last + 1)) {
        span.last++;
    }
    return span;
}

/* Takes the reference to `item`. A list that nothing is added to stays NULL. */
static void append(json_t **list, json_t *item)
{
    if (item != NULL) {
        *list = *list != NULL ? *list : json_array();
        json_array_append_new(*list, item);
    }
}

static json_t *index_if_given(uint8_t index)
{
    return index != VL_CSI_NONE ? json_integer(index) : NULL;
}

static json_t *aperiodic(const csi_cell *cell)
{
    return json_boolean(cell->info.type == VL_CSI_APERIODIC);
}

static json_t *rank(const csi_cell *cell)
{
    return cell->info.rank != 0 ? json_integer(cell->info.rank) : NULL;
}

static json_t *subbands(const csi_cell *cell)
{
    json_t *list = NULL;
    for (uint8_t s = 0; s < cell->info.subbands.count; s++) {
        const prb_span span = csi_subband_span(cell, s);
        append(&list, json_pack("[ii]", span.first, span.last));
    }
    return list;
}

static json_t *selected_subbands(const csi_cell *cell)
{
    json_t *list = NULL;
    for (uint8_t i = 0; i < cell->info.selection.count; i++) {
        append(&list, json_integer(cell->info.selection.subbands[i]));
    }
    return list;
}

static json_t *selected_prbs(const csi_cell *cell)
{
    json_t *list = NULL;
    for (uint8_t i = 0; i < cell->info.selection.count; i++) {
        const prb_span span = csi_subband_span(cell, cell->info.selection.subbands[i]);
        for (uint32_t prb = span.first; prb <= span.last; prb++) {
            append(&list, json_integer(prb));
        }
    }
    return list;
}

static json_t *cqi(const csi_cell *cell, uint8_t codeword, uint8_t where)
{
    vl_cqi_range range;
    const vl_status status = vl_csi_cqi(&cell->setup.codec, &cell->msg, codeword, where, &range);
    if (status == VL_OK) {
        return json_pack("[ii]", range.least, range.most);
    }
    return status == VL_NO_SUCH_CQI ? json_array() : NULL;
}

static json_t *by_codeword(const csi_cell *cell, uint8_t where)
{
    json_t *list = NULL;
    append(&list, cqi(cell, 0, where));
    append(&list, cqi(cell, 1, where));
    return list;
}

static json_t *wideband_cqi(const csi_cell *cell)
{
    return by_codeword(cell, VL_CSI_WIDEBAND);
}

static json_t *selected_cqi(const csi_cell *cell)
{
    return by_codeword(cell, VL_CSI_SELECTED);
}

static json_t *subband_cqi(const csi_cell *cell)
{
    json_t *list = NULL;
    for (uint8_t codeword = 0; codeword < 2; codeword++) {
        json_t *by_subband = NULL;
        for (uint8_t s = 0; s < cell->info.subbands.count; s++) {
            append(&by_subband, cqi(cell, codeword, s));
        }
        append(&list, by_subband);
    }
    return list;
}

static json_t *first_index(const csi_cell *cell)
{
    return index_if_given(cell->info.first_index);
}

static json_t *wideband_index(const csi_cell *cell)
{
    return index_if_given(cell->info.wideband_index);
}

static json_t *selected_index(const csi_cell *cell)
{
    return index_if_given(cell->info.selected_index);
}

static json_t *subband_index(const csi_cell *cell)
{
    json_t *list = NULL;
    for (size_t s = 0; s < VL_CSI_MAX_LIST; s++) {
        append(&list, index_if_given(cell->info.subband_index[s]));
    }
    return list;
}

static const struct {
    const char *name;
    json_t *(*value)(const csi_cell *cell);
} keys[] = {
    {"aperiodic", aperiodic},
    {"rank", rank},
    {"subbands", subbands},
    {"selected_subbands", selected_subbands},
    {"selected_prbs", selected_prbs},
    {"wideband_cqi", wideband_cqi},
    {"selected_cqi", selected_cqi},
    {"subband_cqi", subband_cqi},
    {"first_codebook_index", first_index},
    {"wideband_codebook_index", wideband_index},
    {"selected_codebook_index", selected_index},
    {"subband_codebook_index", subband_index},
};
enum { KEY_COUNT = sizeof keys / sizeof keys[0] };

json_t *csi_info_to_json(const csi_cell *cell)
{
    json_t *object = json_object();
    for (size_t i = 0; i < KEY_COUNT; i++) {
        json_t *value = keys[i].value(cell);
        if (value != NULL) {
            json_object_set_new(object, keys[i].name, value);
        }
    }
    return object;
}

bool csi_info_value(const csi_cell *cell, const char *key, json_t **value)
{
    size_t i = 0;
    while (i < KEY_COUNT && strcmp(keys[i].name, key) != 0) {
        i++;
    }
    *value = i < KEY_COUNT ? keys[i].value(cell) : NULL;
    return i < KEY_COUNT;
}
