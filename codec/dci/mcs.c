/* TS 36.213 Tables 7.1.7.1-1 and 8.6.1-1. */
#include "dci/mcs.h"

#include <verilte/dci.h>

#include "cell/tdd.h"
#include "dci/classes.h"

enum { LAST_NEW_MCS = 28 };

/* How often the modulation has stepped up from QPSK. Each step repeats a TBS index. */
/*@ requires mcs <= LAST_NEW_MCS;
    assigns \nothing;
    ensures \result <= 2 && mcs - \result == (uplink ? UplinkTbsIndex(mcs) : DownlinkTbsIndex(mcs));
    ensures 2 + 2 * \result == (uplink ? UplinkModulation(mcs) : DownlinkModulation(mcs)); */
static uint8_t steps(bool uplink, uint8_t mcs)
{
    if (mcs <= (uplink ? 10 : 9)) {
        return 0;
    }
    return mcs <= (uplink ? 20 : 16) ? 1 : 2;
}

/*@ requires mcs <= 31;
    assigns \nothing;
    ensures \result == Modulation(c, mcs); */
static uint8_t modulation_order(vl_dci_config c, uint8_t mcs)
{
    const bool uplink = vl_is_uplink(c.format);
    if (mcs > LAST_NEW_MCS) {
        return (uint8_t)(uplink ? 0 : 2 * (mcs - LAST_NEW_MCS));
    }
    const uint8_t order = (uint8_t)(2 + 2 * steps(uplink, mcs));
    return uplink && c.no_ul_64qam && order > 4 ? 4 : order;
}

/*@ requires Config(c) && 1 <= n_prb <= 255;
    assigns \nothing;
    ensures \result == TbsColumn(c, n_prb); */
static uint32_t tbs_column(vl_dci_config c, uint32_t n_prb)
{
    if (!vl_is_uplink(c.format) && c.duplex == VL_TDD && vl_tdd_subframe_type(c.tdd_config, c.subframe) == 'S') {
        return n_prb == 1 ? 1 : 3 * n_prb / 4;
    }
    return n_prb;
}

vl_dci_block vl_dci_with_mcs_applied(vl_dci_config c, uint32_t n_prb, vl_dci_block block)
{
    const bool uplink = vl_is_uplink(c.format);
    block.modulation_order = modulation_order(c, block.mcs);
    block.tbs = 0;
    if (uplink) {
        block.rv = (uint8_t)(block.mcs > LAST_NEW_MCS ? block.mcs - LAST_NEW_MCS : 0);
    }
    if (block.mcs <= LAST_NEW_MCS && n_prb != 0) {
        block.tbs = vl_tbs((uint32_t)(block.mcs - steps(uplink, block.mcs)), tbs_column(c, n_prb), block.layers);
    }
    return block;
}
