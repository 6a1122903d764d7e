/* Checks on where a DCI was sent, to whom, and on its frame of bits. */
#include <verilte/dci_names.h>

#include "audit/dci_checks.h"
#include "bits/string.h"
#include "bits/word.h"
#include "cell/tdd.h"
#include "dci/classes.h"
#include "dci/rnti.h"

/*@ assigns \nothing; */
static const char *addressing_clause(vl_dci_config c)
{
    return vl_is_uplink(c.format) || vl_is_tpc(c.format) ? "36.213 8.0" : "36.213 7.1";
}

vl_verdict vl_check_rnti_value(const vl_dci_facts *f)
{
    return vl_broken_if(f->config.rnti != 0 && !vl_rnti_has_value(f->config), VL_NO_FIELD, NULL,
                        "the RNTI lies outside the range of its type");
}

vl_verdict vl_check_rnti_format(const vl_dci_facts *f)
{
    return vl_broken_if(!vl_rnti_has_format(f->config), VL_NO_FIELD, addressing_clause(f->config),
                        "this format is not sent under this type of RNTI");
}

vl_verdict vl_check_search_space(const vl_dci_facts *f)
{
    const vl_dci_config c = f->config;
    return vl_broken_if(vl_rnti_has_format(c) && !vl_rnti_has_space(c, c.search_space), VL_NO_FIELD,
                        addressing_clause(c),
                        c.search_space == VL_SPACE_UE ? "this message belongs in the common search space"
                                                      : "this format belongs in the UE-specific search space");
}

vl_verdict vl_check_subframe(const vl_dci_facts *f)
{
    const vl_dci_config c = f->config;
    if (c.duplex != VL_TDD) {
        return vl_holds();
    }
    if (vl_tdd_subframe_type(c.tdd_config, c.subframe) == 'U') {
        return vl_broken_if(true, VL_NO_FIELD, "36.211 4.2", "an uplink subframe has no PDCCH");
    }
    /* Subframe 0 is also what a caller gives who does not know the subframe. A release grants nothing. */
    const bool release = f->unpacked == VL_OK && f->info.purpose == VL_DCI_SPS_RELEASE;
    return vl_broken_if(vl_is_uplink(c.format) && !release && c.subframe != 0 &&
                            !vl_tdd_grants_uplink(c.tdd_config, c.subframe),
                        VL_NO_FIELD, "36.213 8.0", "this TDD configuration has no uplink grant in this subframe");
}

vl_verdict vl_check_size(const vl_dci_facts *f)
{
    return vl_broken_if(f->unpacked == VL_WRONG_SIZE, VL_NO_FIELD, vl_dci_format_clause(f->config.format),
                        vl_status_text(VL_WRONG_SIZE));
}

vl_verdict vl_check_format_flag(const vl_dci_facts *f)
{
    return vl_broken_if(f->unpacked == VL_WRONG_FLAG, VL_DCI_FLAG, vl_dci_format_clause(f->config.format),
                        vl_status_text(VL_WRONG_FLAG));
}

vl_verdict vl_check_padding(const vl_dci_facts *f)
{
    const bool set = vl_bits_find(f->payload.bits, vl_min(f->used, VL_MAX_BITS), true) < f->payload.size;
    return vl_broken_if(set, VL_NO_FIELD, vl_dci_format_clause(f->config.format), "a padding bit is not zero");
}
