/* From a configuration to its layout. */
#include <verilte/csi.h>

#include "csi/config.h"
#include "csi/widths.h"

/*@ requires CsiConfig(c);
    assigns \nothing; */
static vl_layout layout_of(vl_csi_config c)
{
    vl_layout layout = {0};
    int32_t count = 0;
    int32_t used = 0;
    for (int32_t id = 0; id < VL_CSI_FIELD_COUNT; id++) {
        const int32_t width = vl_csi_width(c, id);
        if (width > 0) {
            const vl_field field = {(uint8_t)id, (uint8_t)used, (uint8_t)width};
            layout.fields[count] = field;
            count++;
            used += width;
        }
    }
    layout.count = (uint8_t)count;
    layout.used = (uint8_t)used;
    layout.size = (uint8_t)used;
    return layout;
}

vl_status vl_csi_init(vl_csi_codec *codec, const vl_csi_config *config)
{
    const vl_csi_config c = vl_csi_with_defaults(*config);
    const vl_status status = vl_csi_check_config(c);
    if (status != VL_OK) {
        return status;
    }
    codec->config = c;
    codec->layout = layout_of(c);
    return VL_OK;
}
