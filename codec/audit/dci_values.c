/* Checks on the values of a DCI's other fields. */
#include <verilte/dci_names.h>

#include "audit/dci_checks.h"
#include "bits/word.h"
#include "cell/tdd.h"
#include "dci/classes.h"
#include "dci/coding.h"
#include "dci/reserved.h"
#include "dci/widths.h"

vl_verdict vl_check_precoding(const vl_dci_facts *f)
{
    return vl_broken_if(f->info.precoding.scheme == VL_PRECODING_RESERVED, VL_DCI_PRECODING_INFO,
                        vl_dci_format_clause(f->config.format),
                        f->info.codewords == 1 ? "the value is reserved with one codeword enabled"
                                               : "the value is reserved with two codewords enabled");
}

vl_verdict vl_check_antenna_ports(const vl_dci_facts *f)
{
    return vl_broken_if(f->config.format == VL_DCI_2C && f->info.codewords != 0 && f->info.antenna_ports.layers == 0,
                        VL_DCI_ANTENNA_PORTS, NULL, "the value is reserved with one codeword enabled");
}

vl_verdict vl_check_none_enabled(const vl_dci_facts *f)
{
    return vl_broken_if(f->info.block_count == 2 && f->info.codewords_known && f->info.codewords == 0, VL_NO_FIELD,
                        f->config.format == VL_DCI_4 ? "36.213 8.6.2" : "36.213 7.1.7.2",
                        "both transport blocks are disabled");
}

vl_verdict vl_check_broadcast_mcs(const vl_dci_facts *f)
{
    return vl_broken_if(vl_is_broadcast_1a(f->config) && f->info.blocks[0].tbs == 0, VL_DCI_MCS, NULL,
                        "under SI-, P- or RA-RNTI this is the TBS index, which ends at 26");
}

vl_verdict vl_check_harq_process(const vl_dci_facts *f)
{
    const vl_dci_config c = f->config;
    return vl_broken_if(c.duplex == VL_TDD && !vl_is_broadcast_1a(c) &&
                            f->msg.field[VL_DCI_HARQ_PROCESS] >= vl_tdd_downlink_harq_processes(c.tdd_config),
                        VL_DCI_HARQ_PROCESS, NULL, "this TDD configuration has fewer HARQ processes");
}

vl_verdict vl_check_prach_mask(const vl_dci_facts *f)
{
    const uint32_t index = f->msg.field[VL_DCI_PRACH_MASK_INDEX];
    return vl_broken_if(f->config.duplex == VL_TDD ? index >= 7 && index <= 10 : index >= 13, VL_DCI_PRACH_MASK_INDEX,
                        NULL, "the value is reserved in this duplex mode");
}

vl_verdict vl_check_sps_validation(const vl_dci_facts *f)
{
    return vl_broken_if(f->info.purpose == VL_DCI_SPS_INVALID && f->info.codewords != 0, VL_NO_FIELD, NULL,
                        "with NDI 0 the fields are those of neither an activation nor a release");
}

vl_verdict vl_check_sps_scheme(const vl_dci_facts *f)
{
    if (f->info.purpose != VL_DCI_SPS_ACTIVATION && f->info.purpose != VL_DCI_SPS_RETRANSMISSION) {
        return vl_holds();
    }
    if (f->info.codewords == 2) {
        return vl_broken_if(true, VL_NO_FIELD, NULL, "two transport blocks are enabled under an SPS C-RNTI");
    }
    if (f->info.antenna_ports.layers > 1) {
        return vl_broken_if(true, VL_DCI_ANTENNA_PORTS, NULL, "several layers are used under an SPS C-RNTI");
    }
    return vl_broken_if(f->info.precoding.scheme > VL_PRECODING_TX_DIVERSITY, VL_DCI_PRECODING_INFO, NULL,
                        "the scheme is not transmit diversity under an SPS C-RNTI");
}

vl_verdict vl_check_sps_cell(const vl_dci_facts *f)
{
    return vl_broken_if(f->config.rnti_type == VL_RNTI_SPS_C && !vl_is_uplink(f->config.format) &&
                            vl_is_secondary_cell(f->config, &f->msg),
                        f->config.no_uplink ? VL_NO_FIELD : VL_DCI_CARRIER_INDICATOR, NULL,
                        "a secondary cell is scheduled under an SPS C-RNTI");
}

vl_verdict vl_check_ul_index(const vl_dci_facts *f)
{
    const vl_dci_config c = f->config;
    return vl_broken_if(vl_dci_width(c, c.format, VL_DCI_UL_INDEX) != 0 && f->info.purpose != VL_DCI_SPS_RELEASE &&
                            f->msg.field[VL_DCI_UL_INDEX] == 0,
                        VL_DCI_UL_INDEX, NULL, "with neither bit set the grant is for no subframe");
}

/* An uplink allocation takes only the low bits of a field that is sized for the other type. */
/*@ requires Facts(f);
    assigns \nothing; */
static bool has_unused_resource_bits(const vl_dci_facts *f)
{
    const vl_dci_config c = f->config;
    const int32_t type = f->info.allocation.type;
    if ((type != VL_ALLOCATION_CONTIGUOUS && type != VL_ALLOCATION_CLUSTERS) || !vl_dci_offers(c, type)) {
        return false;
    }
    const int32_t bits = vl_dci_value_bits(c, type);
    const bool flag_unused =
        type == VL_ALLOCATION_CLUSTERS && bits <= vl_dci_resource_width(c.format, c.n_rb_dl, c.n_rb_ul);
    return !vl_fits(f->msg.field[VL_DCI_RB_ASSIGNMENT], bits) || (flag_unused && f->msg.field[VL_DCI_HOPPING] != 0);
}

vl_verdict vl_check_reserved_bits(const vl_dci_facts *f)
{
    const char *clause = vl_dci_format_clause(f->config.format);
    /*@ loop invariant 0 <= id <= VL_DCI_TPC_1;
        loop assigns id;
        loop variant VL_DCI_TPC_1 - id; */
    for (int32_t id = 0; id < VL_DCI_TPC_1; id++) {
        if (f->msg.field[id] != 0 && vl_dci_field_is_reserved(f->config, &f->msg, &f->info, (uint8_t)id)) {
            return vl_broken_if(true, (uint8_t)id, clause, "the field is reserved in this message, and is not zero");
        }
    }
    if (vl_is_broadcast_1a(f->config) && f->msg.field[VL_DCI_TPC] >= 2) {
        return vl_broken_if(true, VL_DCI_TPC, clause, "the top bit is reserved in this message, and is not zero");
    }
    return vl_broken_if(has_unused_resource_bits(f), VL_DCI_RB_ASSIGNMENT, clause,
                        "a bit that this allocation type does not use is not zero");
}
