#include "support/csi_check.h"

vl_csi_codec csi_codec_of(vl_csi_config config)
{
    vl_csi_codec codec;
    const vl_status status = vl_csi_init(&codec, &config);
    CHECK(status == VL_OK, "%s", vl_status_text(status));
    return codec;
}

vl_msg report_of(vl_csi_config config, const char *bits)
{
    const vl_csi_codec codec = csi_codec_of(config);
    const vl_payload payload = payload_of(bits);
    vl_msg msg;
    cr_assert_eq(vl_unpack(&codec.layout, &payload, &msg), VL_OK, "%s is not %u bits", bits, codec.layout.size);
    return msg;
}

vl_csi_info report_meaning(vl_csi_config config, const char *bits)
{
    const vl_csi_codec codec = csi_codec_of(config);
    const vl_msg msg = report_of(config, bits);
    vl_csi_info info;
    cr_assert_eq(vl_csi_interpret(&codec, &msg, &info), VL_OK);
    return info;
}

void expect_report_wire(vl_csi_config config, vl_msg msg, const char *bits)
{
    const vl_msg back = report_of(config, bits);
    cr_expect(same_msg(&back, &msg), "%s unpacks to other fields", bits);
    const vl_csi_codec codec = csi_codec_of(config);
    vl_payload sent;
    cr_assert_eq(vl_pack(&codec.layout, &msg, &sent), VL_OK, "%s", bits);
    cr_expect(plain_same(sent.bits, payload_of(bits).bits), "the fields do not pack to %s", bits);
}
