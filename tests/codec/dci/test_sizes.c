/* Payload sizes and padding. TS 36.212 5.3.3.1. */
#include "support/dci_check.h"
#include "support/dci_model.h"

Test(sizes, the_six_bandwidths_without_optional_fields,
     .description = "REQ-DCI-SIZE-0-1A REQ-DCI-SIZE-1 REQ-DCI-SIZE-2 REQ-DCI-SIZE-3")
{
    static const uint8_t bandwidths[] = {6, 15, 25, 50, 75, 100};
    static const struct {
        uint8_t format, twin, ports, fdd[6], tdd[6];
    } rows[] = {
        {VL_DCI_0, VL_DCI_1A, 1, {21, 22, 25, 27, 27, 28}, {23, 25, 27, 29, 30, 31}},
        {VL_DCI_3, VL_DCI_3A, 1, {21, 22, 25, 27, 27, 28}, {23, 25, 27, 29, 30, 31}},
        {VL_DCI_1, VL_DCI_1, 1, {19, 23, 27, 31, 33, 39}, {22, 27, 30, 34, 36, 42}},
        {VL_DCI_1B, VL_DCI_1D, 2, {22, 25, 27, 28, 29, 30}, {25, 27, 29, 31, 33, 33}},
        {VL_DCI_1B, VL_DCI_1D, 4, {25, 27, 28, 30, 31, 33}, {27, 29, 31, 33, 34, 35}},
        {VL_DCI_1C, VL_DCI_1C, 1, {8, 10, 12, 13, 14, 15}, {8, 10, 12, 13, 14, 15}},
        {VL_DCI_2, VL_DCI_2, 2, {31, 34, 39, 43, 45, 51}, {34, 37, 42, 46, 48, 54}},
        {VL_DCI_2, VL_DCI_2, 4, {34, 37, 42, 46, 48, 54}, {37, 41, 45, 49, 51, 57}},
        {VL_DCI_2A, VL_DCI_2B, 2, {28, 31, 36, 41, 42, 48}, {31, 34, 39, 43, 45, 51}},
        {VL_DCI_2A, VL_DCI_2C, 4, {30, 33, 38, 42, 45, 50}, {33, 36, 41, 45, 47, 53}},
        {VL_DCI_4, VL_DCI_4, 2, {30, 31, 34, 36, 37, 38}, {32, 33, 36, 38, 39, 40}},
        {VL_DCI_4, VL_DCI_4, 4, {33, 34, 37, 39, 40, 41}, {35, 36, 39, 41, 42, 43}},
    };
    for (size_t row = 0; row < LENGTH(rows); row++) {
        for (uint32_t i = 0; i < 4 * LENGTH(bandwidths); i++) {
            const uint32_t column = i / 4;
            const uint8_t format = i % 2 == 0 ? rows[row].format : rows[row].twin;
            const bool tdd = i % 4 >= 2;
            /* Mode 6 never pads format 4. */
            const vl_dci_codec codec =
                CODEC(format, bandwidths[column], .ports = rows[row].ports, .duplex = tdd ? VL_TDD : VL_FDD,
                      .ue_ports = rows[row].ports == 4 ? 4 : 2, .transmission_mode = format == VL_DCI_4 ? 6 : 1);
            CHECK(codec.layout.size == (tdd ? rows[row].tdd : rows[row].fdd)[column], "row %zu, case %u", row, i);
        }
    }
}

/* `padded` has a 1 for each of modes 1 to 9 in which format 4 gains a bit. */
static void expect_format_4(vl_dci_config config, uint32_t used, const char *padded)
{
    for (config.transmission_mode = 1; config.transmission_mode <= 9; config.transmission_mode++) {
        const vl_layout layout = codec_of(config).layout;
        cr_assert_eq(layout.used, used);
        cr_assert_eq(layout.size, used + (padded[config.transmission_mode - 1] == '1'), "%u RB, mode %u",
                     config.n_rb_dl, config.transmission_mode);
    }
}

Test(sizes, format_4_avoids_the_format_of_its_mode_alone, .description = "REQ-DCI-SIZE-4")
{
    expect_format_4(CONFIG(VL_DCI_4, 100, .ports = 2, .csi_request_2bit = true), 39, "110000100");
    expect_format_4(CONFIG(VL_DCI_4, 15, .ports = 2), 31, "001000010");
    expect_format_4(CONFIG(VL_DCI_4, 15, .ports = 2, .ue_ports = 4), 34, "000100000");
    expect_format_4(CONFIG(VL_DCI_4, 6, .ports = 2), 30, "000000001");
    /* Formats 2A and 2B have 40 information bits here, and the comparison is with their padded 41. */
    expect_format_4(CONFIG(VL_DCI_4, 50, .n_rb_ul = 75, .ports = 2, .ue_ports = 4), 40, "000000000");
    expect_format_4(CONFIG(VL_DCI_4, 50, .n_rb_ul = 100, .ports = 2, .ue_ports = 4), 41, "001000010");
    /* As long as 1B and 1D, which do not count. */
    expect_format_4(CONFIG(VL_DCI_4, 100, .n_rb_ul = 6, .ports = 4, .ue_ports = 4), 33, "000000000");
}

Test(sizes, the_resource_field_of_format_4, .description = "REQ-DCI-FIELDS")
{
    static const uint8_t widths[][2] = {{6, 6}, {15, 7}, {25, 10}, {50, 12}, {75, 13}, {100, 14}};
    for (size_t i = 0; i < LENGTH(widths); i++) {
        const vl_layout layout = CODEC(VL_DCI_4, 50, .n_rb_ul = widths[i][0]).layout;
        cr_assert_eq(width_in(&layout, VL_DCI_RB_ASSIGNMENT), widths[i][1]);
    }
}

static bool well_formed(const vl_layout *layout)
{
    vl_bits ids = {0, 0};
    uint32_t end = 0;
    for (uint32_t row = 0; row < layout->count; row++) {
        const vl_field field = layout->fields[row];
        if (field.offset != end || field.id >= VL_DCI_FIELD_COUNT || plain_bit(ids, field.id)) {
            return false;
        }
        ids = plain_with(ids, field.id);
        end += field.width;
    }
    return end == layout->used && layout->used <= layout->size;
}

static void check_size(const vl_dci_config *config)
{
    vl_dci_codec codec;
    CHECK(vl_dci_init(&codec, config) == VL_OK, "format %u", config->format);
    CHECK(codec.layout.size == model_size(config), "format %u, %u and %u RB: %u, not %u", config->format,
          config->n_rb_dl, config->n_rb_ul, codec.layout.size, model_size(config));
    CHECK(well_formed(&codec.layout) && well_formed(&codec.order_layout), "format %u", config->format);
    CHECK(codec.order_layout.size == (config->format == VL_DCI_1A ? codec.layout.size : 0), "format %u",
          config->format);
}

static void check_format_4(vl_dci_config config)
{
    config.format = VL_DCI_4;
    for (uint32_t choice = 0; choice < 36 && !config.no_uplink; choice++) {
        config.ports = choice % 2 == 0 ? 2 : 4;
        config.ue_ports = choice % 4 < 2 ? 2 : 4;
        config.transmission_mode = (uint8_t)(1 + choice / 4);
        check_size(&config);
    }
}

/* Every format that these bandwidths, duplex mode and switches allow, with each choice that bears on its size. */
static void check_formats(vl_dci_config config)
{
    check_format_4(config);
    for (config.format = 0; config.format < VL_DCI_4; config.format++) {
        const bool by_ports = config.format == VL_DCI_1B || config.format == VL_DCI_1D || config.format == VL_DCI_2 ||
                              config.format == VL_DCI_2A;
        const bool by_space = config.format == VL_DCI_0 || config.format == VL_DCI_1A;
        const bool common = config.format == VL_DCI_1C || config.format == VL_DCI_3 || config.format == VL_DCI_3A;
        const bool primary_only = common || config.format == VL_DCI_0;
        for (uint32_t choice = 0; choice < (by_ports || by_space ? 2U : 1U); choice++) {
            config.ports = choice == 0 ? 2 : 4;
            config.search_space = common || (by_space && choice == 1) ? VL_SPACE_COMMON : VL_SPACE_UE;
            if (!config.no_uplink || !(primary_only || config.search_space == VL_SPACE_COMMON)) {
                check_size(&config);
            }
        }
    }
}

/* An uplink bears on sizes through the widths of its two codings, and by being wider than the downlink or not. */
static bool uplink_is_a_new_case(uint32_t dl, uint32_t ul)
{
    return ul == VL_MIN_RB || ul == VL_MAX_RB || ul == dl || ul == dl + 1 ||
           model_riv_width(ul) != model_riv_width(ul - 1) || model_cluster_width(ul) != model_cluster_width(ul - 1);
}

Test(
    sizes, every_downlink_with_every_kind_of_uplink_and_switch,
    .description = "REQ-DCI-SIZE-0-1A REQ-DCI-SIZE-1 REQ-DCI-SIZE-2 REQ-DCI-SIZE-3 REQ-DCI-SIZE-4 REQ-DCI-COMMON-SPACE")
{
    for (uint32_t dl = VL_MIN_RB; dl <= VL_MAX_RB; dl++) {
        for (uint32_t ul = VL_MIN_RB; ul <= VL_MAX_RB; ul++) {
            const uint32_t cases = uplink_is_a_new_case(dl, ul) ? 32 : 1;
            for (uint32_t i = 0; i < cases; i++) {
                const uint32_t switches = i + dl + ul;
                const bool tdd = (switches & 1U) != 0;
                check_formats(CONFIG(VL_DCI_0, (uint8_t)dl, .n_rb_ul = (uint8_t)ul, .duplex = tdd ? VL_TDD : VL_FDD,
                                     .tdd_config = tdd ? (uint8_t)(switches % 7) : 0,
                                     .carrier_indicator = (switches & 2U) != 0,
                                     .csi_request_2bit = (switches & 4U) != 0, .srs_request = (switches & 8U) != 0,
                                     .no_uplink = (switches & 16U) != 0));
            }
        }
    }
}
