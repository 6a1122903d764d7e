#include "dci/disabling.h"

#include <verilte/dci.h>

#include "dci/allocation.h"
#include "dci/classes.h"

bool vl_dci_uplink_block_disabled(uint32_t mcs, uint32_t n_prb)
{
    return (mcs == 0 && n_prb > 1) || (mcs == 28 && n_prb == 1);
}

bool vl_dci_downlink_block_disabled(uint32_t mcs, uint32_t rv)
{
    return mcs == 0 && rv == 1;
}

/*@ assigns \nothing;
    ensures \result <==> ReadsDisabled(format, n_prb, mcs, rv); */
static bool reads_disabled(int32_t format, uint32_t n_prb, uint32_t mcs, uint32_t rv)
{
    return format == VL_DCI_4 ? vl_dci_uplink_block_disabled(mcs, n_prb) : vl_dci_downlink_block_disabled(mcs, rv);
}

bool vl_dci_block_disabled(int32_t format, uint32_t n_prb, const vl_msg *msg, int32_t block)
{
    const int32_t shift = block * VL_BLOCK_STRIDE;
    return reads_disabled(format, n_prb, msg->field[VL_DCI_TB1_MCS + shift], msg->field[VL_DCI_TB1_RV + shift]);
}

typedef struct {
    vl_status status;
    uint32_t n_prb; /* in format 4 */
} footing;

/* What must be known before a block can be switched. */
/*@ requires Config(c) && \valid_read(msg);
    assigns \nothing;
    ensures \result.status == VL_OK <==> CanTell(c, msg) && block <= 1;
    ensures \result.status == VL_OK && c.format == VL_DCI_4 ==> \result.n_prb == AllocatedPrbs(c, msg) >= 1; */
static footing footing_of(vl_dci_config c, uint8_t block, const vl_msg *msg)
{
    footing result = {VL_OK, 0};
    if (!vl_has_two_blocks(c.format)) {
        result.status = VL_NOT_IN_FORMAT;
    } else if (block > 1) {
        result.status = VL_BAD_BLOCK;
    } else if (c.format == VL_DCI_4) {
        const vl_allocation_result read = vl_dci_read_allocation(c, msg);
        result.status = read.status;
        result.n_prb = read.allocation.n_prb;
    }
    return result;
}

/*@ requires \valid(msg) && block <= 1;
    assigns msg->field[McsField(block)], msg->field[RvField(block)];
    ensures msg->field[McsField(block)] == mcs && msg->field[RvField(block)] == rv;
    ensures AllocationStatus(c, msg) == \old(AllocationStatus(c, msg)) && AllocatedPrbs(c, msg) == \old(AllocatedPrbs(c, msg)); */
static void write_block(vl_msg *msg, uint8_t block, uint32_t mcs, uint32_t rv) /*@ ghost (vl_dci_config c) */
{
    msg->field[VL_DCI_TB1_MCS + block * VL_BLOCK_STRIDE] = mcs;
    msg->field[VL_DCI_TB1_RV + block * VL_BLOCK_STRIDE] = rv;
    //@ assert \forall integer id; 0 <= id < VL_DCI_TB1_MCS ==> msg->field[id] == \at(msg->field[id], Pre);
    //@ assert SecondGap(c, msg) == SecondGap{Pre}(c, msg);
    //@ assert AllocationType(c, msg) == AllocationType{Pre}(c, msg);
    //@ assert AllocationValue(c, msg) == AllocationValue{Pre}(c, msg);
}

vl_status vl_dci_disable_block(const vl_dci_codec *codec, uint8_t block, vl_msg *msg)
{
    const vl_dci_config c = codec->config;
    const footing known = footing_of(c, block, msg);
    if (known.status != VL_OK) {
        return known.status;
    }
    const bool uplink = c.format == VL_DCI_4;
    write_block(msg, block, uplink && known.n_prb == 1 ? 28 : 0, uplink ? 0 : 1) /*@ ghost (c) */;
    //@ assert c == codec->config && CanTell(c, msg);
    //@ assert Disabled(c, msg, block);
    return VL_OK;
}

vl_status vl_dci_enable_block(const vl_dci_codec *codec, uint8_t block, uint8_t mcs, uint8_t rv, vl_msg *msg)
{
    const vl_dci_config c = codec->config;
    const footing known = footing_of(c, block, msg);
    if (known.status != VL_OK) {
        return known.status;
    }
    if (mcs > 31 || rv > (c.format == VL_DCI_4 ? 0 : 3)) {
        return VL_VALUE_TOO_WIDE;
    }
    if (reads_disabled(c.format, known.n_prb, mcs, rv)) {
        return VL_READS_AS_DISABLED;
    }
    write_block(msg, block, mcs, rv) /*@ ghost (c) */;
    return VL_OK;
}
