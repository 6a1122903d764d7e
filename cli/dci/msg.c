#include "dci/msg.h"

#include "record/number.h"

#include <string.h>
#include <verilte/dci_names.h>

const char *dci_field_key(const vl_dci_codec *codec, uint8_t id)
{
    return vl_dci_field_name(codec->config.format, id).key;
}

/* The 0/1A flag follows from the format. */
static bool in_records(vl_field field)
{
    return field.width > 0 && field.id != VL_DCI_FLAG;
}

static const vl_field *field_named(const vl_dci_codec *codec, const vl_layout *layout, const char *key)
{
    for (uint8_t row = 0; row < layout->count; row++) {
        if (strcmp(dci_field_key(codec, layout->fields[row].id), key) == 0) {
            return &layout->fields[row];
        }
    }
    return NULL;
}

static bool has_order_keys(const vl_dci_codec *codec, const json_t *object)
{
    return codec->order_layout.count > 0 &&
           (json_object_get(object, dci_field_key(codec, VL_DCI_PREAMBLE_INDEX)) != NULL ||
            json_object_get(object, dci_field_key(codec, VL_DCI_PRACH_MASK_INDEX)) != NULL);
}

static phrase form_name(const vl_dci_codec *codec, const vl_layout *layout)
{
    phrase name = {0};
    if (layout == &codec->order_layout) {
        phrase_add(&name, "a PDCCH order");
    } else {
        phrase_add(&name, "format %s", vl_dci_format_name(codec->config.format));
    }
    return name;
}

static void refuse_key(const vl_dci_codec *codec, const vl_layout *layout, const char *key, phrase *why)
{
    const vl_field *field = field_named(codec, layout, key);
    const phrase form = form_name(codec, layout);
    if (field == NULL) {
        const phrase quoted = phrase_quoting(key, strlen(key));
        phrase_add(why, "msg has the unknown key %s: %s has no such field", quoted.text, form.text);
    } else if (field->id == VL_DCI_FLAG) {
        phrase_add(why, "msg.%s must be left out: it follows from cfg.format", key);
    } else {
        phrase_add(why, "msg.%s must be left out: %s lacks it in this configuration", key, form.text);
    }
}

static bool read_fields(const vl_dci_codec *codec, json_t *object, dci_packed *packed, phrase *why)
{
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (object, key, value) {
        const vl_field *field = field_named(codec, packed->layout, key);
        if (field == NULL || !in_records(*field)) {
            refuse_key(codec, packed->layout, key, why);
            return false;
        }
        if (!number_fits(value, field->width, &packed->msg.field[field->id])) {
            phrase_add(why, "msg.%s", key);
            number_add_misfit(why, value, field->width);
            return false;
        }
    }
    return true;
}

static bool has_every_field(const vl_dci_codec *codec, const vl_layout *layout, const json_t *object, phrase *why)
{
    phrase missing = {0};
    for (uint8_t row = 0; row < layout->count; row++) {
        const char *key = dci_field_key(codec, layout->fields[row].id);
        if (in_records(layout->fields[row]) && json_object_get(object, key) == NULL) {
            phrase_add_item(&missing, "%s", key);
        }
    }
    return missing.length == 0 || REFUSE(why, "msg lacks %s", missing.text);
}

bool dci_msg_pack(const vl_dci_codec *codec, json_t *object, dci_packed *packed, phrase *why)
{
    const bool order = has_order_keys(codec, object);
    packed->layout = order ? &codec->order_layout : &codec->layout;
    vl_dci_blank(codec, &packed->msg);
    if (!read_fields(codec, object, packed, why) || !has_every_field(codec, packed->layout, object, why)) {
        return false;
    }
    if (order && vl_dci_layout(codec, &packed->msg) != packed->layout) {
        return REFUSE(why, "msg has preamble_index and prach_mask_index, but is no PDCCH order: that takes rnti_type "
                           "c, distributed 0 and an rb_assignment of all ones");
    }
    /* Not vl_dci_pack, which would drop the ordinary fields of a message that happens to look like an order. */
    const vl_status status = vl_pack(packed->layout, &packed->msg, &packed->payload);
    return status == VL_OK || REFUSE(why, "msg: %s", vl_status_text(status));
}

json_t *dci_msg_to_json(const vl_dci_codec *codec, const vl_msg *msg)
{
    const vl_layout *layout = vl_dci_layout(codec, msg);
    json_t *object = json_object();
    for (uint8_t row = 0; row < layout->count; row++) {
        const vl_field field = layout->fields[row];
        if (in_records(field)) {
            json_object_set_new(object, dci_field_key(codec, field.id), json_integer(msg->field[field.id]));
        }
    }
    return object;
}
