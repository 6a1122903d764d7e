#include "dci/info.h"

#include "output/rb_runs.h"

#include <string.h>
#include <verilte/dci.h>
#include <verilte/dci_names.h>

static json_t *purpose(const vl_dci_info *info)
{
    return json_string(vl_dci_purpose_name(info->purpose));
}

static json_t *allocation(const vl_dci_info *info)
{
    return json_string(vl_allocation_type_name(info->allocation.type));
}

static json_t *n_prb(const vl_dci_info *info)
{
    return json_integer(info->allocation.n_prb);
}

static json_t *prbs(const vl_dci_info *info)
{
    return info->allocation.placed ? rb_list(info->allocation.prbs[0]) : json_null();
}

static json_t *prbs_slot1(const vl_dci_info *info)
{
    return info->allocation.placed ? rb_list(info->allocation.prbs[1]) : json_null();
}

static json_t *vrbs(const vl_dci_info *info)
{
    return rb_list(info->allocation.vrbs);
}

static json_t *by_block(const vl_dci_info *info, json_t *(*value)(const vl_dci_block *block))
{
    json_t *list = json_array();
    for (uint8_t i = 0; i < info->block_count; i++) {
        json_array_append_new(list, info->codewords_known ? value(&info->blocks[i]) : json_null());
    }
    return list;
}

static json_t *block_number(const vl_dci_block *block, uint32_t number)
{
    return block->enabled && number == 0 ? json_null() : json_integer(number);
}

static json_t *block_tbs(const vl_dci_block *block)
{
    return block_number(block, block->tbs);
}

static json_t *block_modulation_order(const vl_dci_block *block)
{
    return block_number(block, block->modulation_order);
}

static json_t *block_enabled(const vl_dci_block *block)
{
    return json_boolean(block->enabled);
}

static json_t *tbs(const vl_dci_info *info)
{
    return by_block(info, block_tbs);
}

static json_t *modulation_order(const vl_dci_info *info)
{
    return by_block(info, block_modulation_order);
}

static json_t *tb_enabled(const vl_dci_info *info)
{
    return by_block(info, block_enabled);
}

static json_t *layers(const vl_dci_info *info)
{
    return json_integer(info->precoding.layers != 0 ? info->precoding.layers : info->antenna_ports.layers);
}

static json_t *precoding(const vl_dci_info *info)
{
    return json_string(vl_precoding_scheme_name(info->precoding.scheme));
}

static json_t *tpmi(const vl_dci_info *info)
{
    return json_integer(info->precoding.tpmi);
}

static json_t *antenna_ports(const vl_dci_info *info)
{
    json_t *list = json_array();
    for (uint8_t layer = 0; layer < info->antenna_ports.layers; layer++) {
        json_array_append_new(list, json_integer(info->antenna_ports.first_port + layer));
    }
    return list;
}

static json_t *n_scid(const vl_dci_info *info)
{
    return json_integer(info->antenna_ports.n_scid);
}

static json_t *csi_only(const vl_dci_info *info)
{
    return info->csi_only == VL_CSI_ONLY_IF_SEVERAL_CELLS ? json_null()
                                                          : json_boolean(info->csi_only == VL_CSI_ONLY_YES);
}

static json_t *retransmission_only(const vl_dci_info *info)
{
    return json_boolean(info->retransmission_only);
}

/* What must be true of a message for a key to apply, or to be worth writing. */
enum {
    ALWAYS = 0,
    ALLOCATES = 1 << 0,
    MOVES_BETWEEN_SLOTS = 1 << 1,
    HAS_BLOCKS = 1 << 2,
    HAS_TWO_BLOCKS = 1 << 3,
    HAS_LAYERS = 1 << 4,
    HAS_PRECODING = 1 << 5,
    HAS_TPMI = 1 << 6,
    HAS_UE_PORTS = 1 << 7,
    MAY_BE_CSI_ONLY = 1 << 8,
    IS_RETRANSMISSION_ONLY = 1 << 9
};

static uint32_t trait(uint32_t flag, bool holds)
{
    return holds ? flag : 0;
}

static uint32_t traits_of(const vl_dci_info *info)
{
    const uint8_t type = info->allocation.type;
    const bool distributed = type == VL_ALLOCATION_GAP_1 || type == VL_ALLOCATION_GAP_2;
    const bool hops = type == VL_ALLOCATION_HOP_QUARTER_UP || type == VL_ALLOCATION_HOP_QUARTER_DOWN ||
                      type == VL_ALLOCATION_HOP_HALF || type == VL_ALLOCATION_HOP_PATTERN;
    return trait(ALLOCATES, info->allocation_status == VL_OK) | trait(MOVES_BETWEEN_SLOTS, distributed || hops) |
           trait(HAS_BLOCKS, info->block_count > 0) | trait(HAS_TWO_BLOCKS, info->block_count == 2) |
           trait(HAS_LAYERS, info->precoding.layers > 0 || info->antenna_ports.layers > 0) |
           trait(HAS_PRECODING, info->precoding.scheme != VL_PRECODING_NONE) |
           trait(HAS_TPMI, info->precoding.scheme == VL_PRECODING_TPMI) |
           trait(HAS_UE_PORTS, info->antenna_ports.layers > 0) |
           trait(MAY_BE_CSI_ONLY, info->csi_only != VL_CSI_ONLY_NO) |
           trait(IS_RETRANSMISSION_ONLY, info->retransmission_only);
}

static const struct {
    const char *name;
    json_t *(*value)(const vl_dci_info *info);
    uint32_t applies, written;
} keys[] = {
    {"purpose", purpose, ALWAYS, ALWAYS},
    {"allocation", allocation, ALLOCATES, ALWAYS},
    {"n_prb", n_prb, ALLOCATES, ALWAYS},
    {"vrbs", vrbs, ALLOCATES, MOVES_BETWEEN_SLOTS},
    {"prbs", prbs, ALLOCATES, ALWAYS},
    {"prbs_slot1", prbs_slot1, ALLOCATES, MOVES_BETWEEN_SLOTS},
    {"tbs", tbs, HAS_BLOCKS, ALWAYS},
    {"modulation_order", modulation_order, HAS_BLOCKS, ALWAYS},
    {"tb_enabled", tb_enabled, HAS_BLOCKS, HAS_TWO_BLOCKS},
    {"layers", layers, HAS_LAYERS, ALWAYS},
    {"precoding", precoding, HAS_PRECODING, ALWAYS},
    {"tpmi", tpmi, HAS_TPMI, ALWAYS},
    {"antenna_ports", antenna_ports, HAS_UE_PORTS, ALWAYS},
    {"n_scid", n_scid, HAS_UE_PORTS, ALWAYS},
    {"csi_only", csi_only, ALWAYS, MAY_BE_CSI_ONLY},
    {"retransmission_only", retransmission_only, ALWAYS, IS_RETRANSMISSION_ONLY},
};
enum { KEY_COUNT = sizeof keys / sizeof keys[0] };

bool dci_info_is_settled(const json_t *value)
{
    for (size_t i = 0; i < json_array_size(value); i++) {
        if (json_is_null(json_array_get(value, i))) {
            return false;
        }
    }
    return !json_is_null(value);
}

json_t *dci_info_to_json(const vl_dci_info *info)
{
    const uint32_t lacking = ~traits_of(info);
    json_t *object = json_object();
    for (size_t i = 0; i < KEY_COUNT; i++) {
        if (((keys[i].applies | keys[i].written) & lacking) == 0) {
            json_t *value = keys[i].value(info);
            if (dci_info_is_settled(value)) {
                json_object_set(object, keys[i].name, value);
            }
            json_decref(value);
        }
    }
    return object;
}

bool dci_info_value(const vl_dci_info *info, const char *key, json_t **value)
{
    for (size_t i = 0; i < KEY_COUNT; i++) {
        if (strcmp(keys[i].name, key) == 0) {
            *value = (keys[i].applies & ~traits_of(info)) == 0 ? keys[i].value(info) : NULL;
            return true;
        }
    }
    return false;
}
