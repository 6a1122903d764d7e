#include <stdint.h>
#include <verilte/status.h>

static const char *const TEXTS[VL_STATUS_COUNT] = {
    [VL_OK] = "no error",
    [VL_BAD_FORMAT] = "format is not a Release 10 DCI format",
    [VL_BAD_RNTI_TYPE] = "rnti_type is not a type of RNTI",
    [VL_BAD_SEARCH_SPACE] = "search_space is neither ue nor common",
    [VL_BAD_N_RB_DL] = "n_rb_dl is not 6 to 110",
    [VL_BAD_N_RB_UL] = "n_rb_ul is not 6 to 110",
    [VL_BAD_PORTS] = "ports is not 1, 2 or 4",
    [VL_NEEDS_SEVERAL_PORTS] = "this format or transmission mode needs ports to be 2 or 4",
    [VL_BAD_DUPLEX] = "duplex is neither fdd nor tdd",
    [VL_BAD_TDD_CONFIG] = "tdd_config is not 0 to 6",
    [VL_BAD_SUBFRAME] = "subframe is not 0 to 9",
    [VL_BAD_UE_PORTS] = "ue_ports is not 2 or 4",
    [VL_BAD_TRANSMISSION_MODE] = "transmission_mode is not 1 to 9",
    [VL_BAD_HOPPING_OFFSET] = "hopping_offset is above 98, or leaves no resource block to hop in",
    [VL_NEEDS_UPLINK] = "this format needs a cell with an uplink",
    [VL_VALUE_TOO_WIDE] = "a value is too wide for its field",
    [VL_WRONG_SIZE] = "the payload is not of the format's size",
    [VL_WRONG_FLAG] = "the 0/1A flag marks the other format",
    [VL_NOT_IN_FORMAT] = "this format and RNTI type cannot say that",
    [VL_EMPTY_ALLOCATION] = "the bitmap names no resource block",
    [VL_BAD_SUBSET] = "the subset does not exist at this bandwidth",
    [VL_BAD_RIV] = "the resource indication value names no start and length",
    [VL_BEYOND_LAST_VRB] = "the allocation runs past the last distributed VRB",
    [VL_BAD_CLUSTER_INDEX] = "the combinatorial index names no two clusters",
    [VL_HOP_LEAVES_BAND] = "the hop takes the allocation out of the band",
    [VL_BAD_ALLOCATION_TYPE] = "this format and bandwidth do not offer that allocation type",
    [VL_CANNOT_ALLOCATE] = "the allocation type cannot name exactly these resource blocks",
    [VL_BAD_BLOCK] = "the transport block is neither 0 nor 1",
    [VL_READS_AS_DISABLED] = "these values would read as a disabled transport block",
    [VL_NO_BLOCK_ENABLED] = "no transport block is enabled",
    [VL_NO_SUCH_PRECODING] = "the table has no row with that meaning",
    [VL_BAD_CSI_MODE] = "mode is not a Release 10 reporting mode",
    [VL_BAD_REPORT_TYPE] = "this mode has no such report type",
    [VL_BAD_CSI_PORTS] = "ports is not a number that this report is sent for",
    [VL_NEEDS_SUBBANDS] = "this report needs subbands, which take n_rb_dl to be 8 or more",
    [VL_BAD_MAX_LAYERS] = "max_layers is not 2, 4 or 8, or is above ports",
    [VL_BAD_RANK] = "rank is above 8, ports or max_layers",
    [VL_BAD_BANDWIDTH_PART] = "the bandwidth part does not exist at this bandwidth",
    [VL_NOT_IN_REPORT] = "this report does not carry that",
    [VL_BAD_POSITIONS] = "the positions index names no set of subbands",
    [VL_BAD_SELECTION] = "the subbands are not M of the band's, in rising order",
    [VL_NO_SUCH_CQI] = "the differential CQI leads out of 0 to 15",
    [VL_BAD_CELL_COUNT] = "the number of cells is not 1 to 5",
};

const char *vl_status_text(vl_status status)
{
    return (uint32_t)status < VL_STATUS_COUNT ? TEXTS[status] : "unknown status";
}
