#include "csi/msg.h"

#include "csi/setup.h"
#include "record/number.h"

#include <string.h>

static const char *key_of(const vl_csi_codec *codec, uint8_t id)
{
    return vl_csi_field_name(codec, id).key;
}

/* The rows that have this key follow one another. `first` is set if there are any. */
static size_t rows_named(const vl_csi_codec *codec, const char *key, const vl_field **first)
{
    size_t count = 0;
    for (uint8_t row = codec->layout.count; row-- > 0;) {
        if (strcmp(key_of(codec, codec->layout.fields[row].id), key) == 0) {
            *first = &codec->layout.fields[row];
            count++;
        }
    }
    return count;
}

/* A band with subbands has at least two, so a key with one row is no list. */
uint8_t csi_list_place(const vl_csi_codec *codec, uint8_t id)
{
    const vl_field *first = NULL;
    return rows_named(codec, key_of(codec, id), &first) > 1 ? (uint8_t)(id - first->id) : (uint8_t)VL_CSI_NONE;
}

phrase csi_field_path(const vl_csi_codec *codec, uint8_t id)
{
    const uint8_t place = csi_list_place(codec, id);
    phrase path = {0};
    phrase_add(&path, "%s", key_of(codec, id));
    if (place != VL_CSI_NONE) {
        phrase_add(&path, "[%u]", place);
    }
    return path;
}

static phrase keys_lacking(const vl_csi_codec *codec, const json_t *object)
{
    phrase keys = {0};
    for (uint8_t row = 0; row < codec->layout.count; row++) {
        const uint8_t id = codec->layout.fields[row].id;
        const uint8_t place = csi_list_place(codec, id);
        if ((place == 0 || place == VL_CSI_NONE) && json_object_get(object, key_of(codec, id)) == NULL) {
            phrase_add_item(&keys, "%s", key_of(codec, id));
        }
    }
    return keys;
}

static bool refuse_key(const vl_csi_codec *codec, const char *path, const char *key, phrase *why)
{
    const phrase quoted = phrase_quoting(key, strlen(key));
    const phrase name = csi_report_name(&codec->config);
    const phrase keys = keys_lacking(codec, NULL);
    return REFUSE(why, "%s has the unknown key %s: at rank %u, %s has %s", path, quoted.text, codec->config.rank,
                  name.text, keys.length > 0 ? keys.text : "no field");
}

static bool read_key(const vl_csi_codec *codec, const char *path, const char *key, const json_t *value, vl_msg *msg,
                     phrase *why)
{
    const vl_field *first = NULL;
    const size_t count = rows_named(codec, key, &first);
    if (count == 0) {
        return refuse_key(codec, path, key, why);
    }
    if (count > 1 && json_array_size(value) != count) {
        const phrase given = phrase_of_json(value);
        return REFUSE(why, "%s.%s is %s; it must be a list of %zu values, one for each subband", path, key, given.text,
                      count);
    }
    for (size_t i = 0; i < count; i++) {
        const json_t *item = count > 1 ? json_array_get(value, i) : value;
        const vl_field field = first[i];
        if (!number_fits(item, field.width, &msg->field[field.id])) {
            const phrase name = csi_field_path(codec, field.id);
            phrase_add(why, "%s.%s", path, name.text);
            number_add_misfit(why, item, field.width);
            return false;
        }
    }
    return true;
}

bool csi_msg_from_json(const vl_csi_codec *codec, json_t *object, const char *path, vl_msg *msg, phrase *why)
{
    vl_msg_clear(msg);
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (object, key, value) {
        if (!read_key(codec, path, key, value, msg, why)) {
            return false;
        }
    }
    const phrase missing = keys_lacking(codec, object);
    return missing.length == 0 || REFUSE(why, "%s lacks %s", path, missing.text);
}

json_t *csi_msg_to_json(const vl_csi_codec *codec, const vl_msg *msg)
{
    json_t *object = json_object();
    for (uint8_t row = 0; row < codec->layout.count; row++) {
        const uint8_t id = codec->layout.fields[row].id;
        const uint8_t place = csi_list_place(codec, id);
        if (place == 0 || place == VL_CSI_NONE) {
            json_object_set_new(object, key_of(codec, id), place == 0 ? json_array() : json_integer(msg->field[id]));
        }
        if (place != VL_CSI_NONE) {
            json_array_append_new(json_object_get(object, key_of(codec, id)), json_integer(msg->field[id]));
        }
    }
    return object;
}
