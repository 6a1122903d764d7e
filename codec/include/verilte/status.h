/* What a function of the library answers. */
#ifndef VERILTE_STATUS_H
#define VERILTE_STATUS_H

#ifdef __cplusplus
extern "C" {
#endif

/** Anything but VL_OK names the value that was refused, and means that no output was written. */
typedef enum {
    VL_OK,

    VL_BAD_FORMAT,
    VL_BAD_RNTI_TYPE,
    VL_BAD_SEARCH_SPACE,
    VL_BAD_N_RB_DL,
    VL_BAD_N_RB_UL,
    VL_BAD_PORTS,
    VL_NEEDS_SEVERAL_PORTS,
    VL_BAD_DUPLEX,
    VL_BAD_TDD_CONFIG,
    VL_BAD_SUBFRAME,
    VL_BAD_UE_PORTS,
    VL_BAD_TRANSMISSION_MODE,
    VL_BAD_HOPPING_OFFSET,
    VL_NEEDS_UPLINK,

    VL_VALUE_TOO_WIDE,
    VL_WRONG_SIZE,
    VL_WRONG_FLAG,
    VL_NOT_IN_FORMAT,

    VL_EMPTY_ALLOCATION,
    VL_BAD_SUBSET,
    VL_BAD_RIV,
    VL_BEYOND_LAST_VRB,
    VL_BAD_CLUSTER_INDEX,
    VL_HOP_LEAVES_BAND,
    VL_BAD_ALLOCATION_TYPE,
    VL_CANNOT_ALLOCATE,

    VL_BAD_BLOCK,
    VL_READS_AS_DISABLED,
    VL_NO_BLOCK_ENABLED,
    VL_NO_SUCH_PRECODING,

    VL_BAD_CSI_MODE,
    VL_BAD_REPORT_TYPE,
    VL_BAD_CSI_PORTS,
    VL_NEEDS_SUBBANDS,
    VL_BAD_MAX_LAYERS,
    VL_BAD_RANK,
    VL_BAD_BANDWIDTH_PART,
    VL_NOT_IN_REPORT,
    VL_BAD_POSITIONS,
    VL_BAD_SELECTION,
    VL_NO_SUCH_CQI,
    VL_BAD_CELL_COUNT,

    VL_STATUS_COUNT
} vl_status;

/** A status as a phrase for people. Never NULL. [REQ-API-STATUS] */
/*@ assigns \nothing; */
const char *vl_status_text(vl_status status);

#ifdef __cplusplus
}
#endif
#endif
