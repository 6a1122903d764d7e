#include "audit/csi_checks.h"

#include "csi/classes.h"
#include "csi/cqi.h"
#include "csi/interpret.h"
#include "csi/subbands.h"

vl_csi_facts vl_csi_facts_of(const vl_csi_codec *codec, const vl_payload *payload)
{
    const vl_csi_config c = codec->config;
    vl_csi_facts facts = {.config = c};
    vl_msg msg;
    if (vl_unpack(&codec->layout, payload, &msg) == VL_OK) {
        //@ ghost sent_fields_fit(codec, &msg);
        facts.unpacked = true;
        facts.info = vl_csi_info_of(c, &msg);
        facts.label = msg.field[VL_CSI_SUBBAND_LABEL];
        facts.stray_cqi = vl_stray_cqi(c, &msg);
    }
    return facts;
}

vl_verdict vl_check_csi_size(const vl_csi_facts *f)
{
    return vl_broken_if(!f->unpacked, VL_NO_FIELD, NULL, "the payload is not of the report's size");
}

vl_verdict vl_check_csi_positions(const vl_csi_facts *f)
{
    return vl_broken_if(vl_is_best_m(f->config) && f->info.selection.count == 0, VL_CSI_POSITIONS, NULL,
                        vl_status_text(VL_BAD_POSITIONS));
}

/* No part is larger than the first. */
vl_verdict vl_check_csi_label(const vl_csi_facts *f)
{
    const vl_csi_config c = f->config;
    if (!vl_is_labelled(c)) {
        return vl_holds();
    }
    const int32_t size = vl_part_size(c, c.bandwidth_part_known ? c.bandwidth_part : 0);
    return vl_broken_if(f->label >= (uint32_t)size, VL_CSI_SUBBAND_LABEL, NULL,
                        c.bandwidth_part_known ? "the bandwidth part has no such subband"
                                               : "no bandwidth part has such a subband");
}

vl_verdict vl_check_csi_rank(const vl_csi_facts *f)
{
    const int32_t rank = f->info.rank;
    return vl_broken_if(f->config.type == VL_CSI_TYPE_5 && (rank == 0 || rank > f->config.max_layers),
                        VL_CSI_RI_FIRST_PMI, NULL,
                        rank == 0 ? "the value is reserved" : "its rank is above the layers that the UE supports");
}

vl_verdict vl_check_csi_cqi_range(const vl_csi_facts *f)
{
    return vl_broken_if(f->stray_cqi != VL_NO_FIELD, f->stray_cqi, NULL, vl_status_text(VL_NO_SUCH_CQI));
}

vl_verdict vl_check_csi_bandwidth(const vl_csi_facts *f)
{
    const vl_csi_config c = f->config;
    return vl_broken_if(c.n_rb_dl < VL_FEWEST_RB_FOR_SUBBANDS && c.mode != VL_CSI_MODE_1_0 && c.mode != VL_CSI_MODE_1_1,
                        VL_NO_FIELD, NULL, "a band of 6 or 7 RB has only modes 1-0 and 1-1");
}

/* The lists at the head of TS 36.213 7.2.1 and 7.2.2. [REQ-CSI-TRANSMISSION-MODE] */
/*@ assigns \nothing; */
static bool has_mode(int32_t transmission_mode, int32_t mode)
{
    if (transmission_mode >= 8) {
        return true;
    }
    if (transmission_mode == 5 && (mode == VL_CSI_MODE_1_2 || mode == VL_CSI_MODE_2_2)) {
        return false;
    }
    return vl_is_pmi_mode(mode) == (transmission_mode >= 4 && transmission_mode <= 6);
}

/* Without PMI reporting, only transmission mode 3 has an RI. */
/*@ assigns \nothing; */
static int32_t highest_rank(int32_t transmission_mode, int32_t mode)
{
    if (transmission_mode == 3 || transmission_mode == 4) {
        return 4;
    }
    if (transmission_mode < 8 || !vl_is_pmi_mode(mode)) {
        return 1;
    }
    return transmission_mode == 8 ? 2 : 8;
}

vl_verdict vl_check_csi_transmission_mode(const vl_csi_facts *f)
{
    const vl_csi_config c = f->config;
    if (c.transmission_mode == 0) {
        return vl_holds();
    }
    const int32_t highest = highest_rank(c.transmission_mode, c.mode);
    const char *reason = NULL;
    if (!has_mode(c.transmission_mode, c.mode)) {
        reason = "the transmission mode does not have this reporting mode";
    } else if (c.ports == 8 && c.transmission_mode != 9) {
        reason = "only transmission mode 9 has 8 ports";
    } else if (vl_is_rank_type(c.type) && highest == 1) {
        reason = "the transmission mode has no RI in this reporting mode";
    } else if (f->info.rank > highest || (vl_is_conditioned(c) && c.rank > highest)) {
        reason = "the transmission mode does not have this rank";
    }
    return vl_broken_if(reason != NULL, VL_NO_FIELD, NULL, reason);
}
