/* Downlink control information: configuration, fields and meaning. The functions are in dci.h.
   Members that hold one of the constants below are uint8_t, so that any value can be refused safely. */
#ifndef VERILTE_DCI_TYPES_H
#define VERILTE_DCI_TYPES_H

#include <verilte/bits_types.h>

enum { VL_MIN_RB = 6, VL_MAX_RB = 110 };

/** Duplex modes. */
enum { VL_FDD, VL_TDD };

/** DCI formats. TS 36.212 5.3.3.1. */
enum {
    VL_DCI_0,
    VL_DCI_1,
    VL_DCI_1A,
    VL_DCI_1B,
    VL_DCI_1C,
    VL_DCI_1D,
    VL_DCI_2,
    VL_DCI_2A,
    VL_DCI_2B,
    VL_DCI_2C,
    VL_DCI_3,
    VL_DCI_3A,
    VL_DCI_4,
    VL_DCI_FORMAT_COUNT
};

/** What the CRC is masked with. TS 36.321 7.1. */
enum {
    VL_RNTI_C,
    VL_RNTI_SPS_C,
    VL_RNTI_TEMP_C,
    VL_RNTI_SI,
    VL_RNTI_P,
    VL_RNTI_RA,
    VL_RNTI_TPC_PUCCH,
    VL_RNTI_TPC_PUSCH,
    VL_RNTI_M,
    VL_RNTI_TYPE_COUNT
};

/** Search spaces. TS 36.213 9.1.1. */
enum { VL_SPACE_UE, VL_SPACE_COMMON };

/** What both ends know beforehand. Zero is the default of every member but `n_rb_dl`. */
typedef struct {
    uint8_t format;
    uint8_t rnti_type;
    uint8_t search_space;
    uint8_t n_rb_dl;
    uint8_t n_rb_ul; /**< 0: as `n_rb_dl` */
    uint8_t ports;   /**< cell-specific ports: 1, 2 or 4; 0: 1 */
    uint8_t duplex;
    uint8_t tdd_config;
    uint8_t subframe;
    uint8_t ue_ports;          /**< PUSCH ports for format 4: 2 or 4; 0: 2 */
    uint8_t transmission_mode; /**< downlink mode 1 to 9, which pads format 4; 0: 1 */
    uint8_t hopping_offset;    /**< pusch-HoppingOffset, if `hopping_offset_known` */
    bool hopping_offset_known;
    bool carrier_indicator;
    bool csi_request_2bit;
    bool srs_request;
    bool no_uplink;   /**< the scheduled cell is a secondary one without an uplink */
    bool no_ul_64qam; /**< the UE sends 16QAM at most */
    uint16_t rnti;    /**< 0: not known. Only the audit reads it */
} vl_dci_config;

/** Field ids: the indices of `vl_msg.field`. */
enum {
    VL_DCI_CARRIER_INDICATOR,
    VL_DCI_FLAG, /**< 0 in format 0, 1 in format 1A */
    VL_DCI_RA_TYPE,
    VL_DCI_DISTRIBUTED,
    VL_DCI_HOPPING,
    VL_DCI_GAP,
    VL_DCI_RB_ASSIGNMENT,
    VL_DCI_MCS,
    VL_DCI_TBS_INDEX,
    VL_DCI_HARQ_PROCESS,
    VL_DCI_NDI,
    VL_DCI_RV,
    VL_DCI_TPC,
    VL_DCI_CYCLIC_SHIFT,
    VL_DCI_UL_INDEX,
    VL_DCI_DAI,
    VL_DCI_CSI_REQUEST,
    VL_DCI_SRS_REQUEST,
    VL_DCI_PREAMBLE_INDEX,
    VL_DCI_PRACH_MASK_INDEX,
    VL_DCI_TPMI,
    VL_DCI_PMI_CONFIRMATION,
    VL_DCI_DL_POWER_OFFSET,
    VL_DCI_SWAP,
    VL_DCI_SCRAMBLING_ID,
    VL_DCI_ANTENNA_PORTS,
    VL_DCI_TB1_MCS,
    VL_DCI_TB1_NDI,
    VL_DCI_TB1_RV,
    VL_DCI_TB2_MCS,
    VL_DCI_TB2_NDI,
    VL_DCI_TB2_RV,
    VL_DCI_PRECODING_INFO,
    VL_DCI_MCCH_CHANGE,
    VL_DCI_RESERVED,
    VL_DCI_TPC_1, /**< command i of formats 3 and 3A is VL_DCI_TPC_1 + i - 1 */
    VL_DCI_FIELD_COUNT = VL_DCI_TPC_1 + VL_MAX_FIELDS
};

/** Filled by vl_dci_init, and only read afterwards. */
typedef struct {
    vl_dci_config config; /**< with the defaults filled in */
    vl_layout layout;
    vl_layout order_layout; /**< of a PDCCH order in format 1A; empty in other formats */
} vl_dci_codec;

/** Resource block k is in the set when bit k is set. */
typedef vl_bits vl_rb_set;

/** Allocation types. TS 36.213 7.1.6, 8.1 and Table 8.4-2. */
enum {
    VL_ALLOCATION_NONE,
    VL_ALLOCATION_RBG_BITMAP,    /**< downlink type 0 */
    VL_ALLOCATION_SUBSET_BITMAP, /**< downlink type 1 */
    VL_ALLOCATION_LOCALIZED,     /**< downlink type 2, as are the next two */
    VL_ALLOCATION_GAP_1,
    VL_ALLOCATION_GAP_2,
    VL_ALLOCATION_CONTIGUOUS, /**< uplink type 0 */
    VL_ALLOCATION_CLUSTERS,   /**< uplink type 1 */
    VL_ALLOCATION_HOP_QUARTER_UP,
    VL_ALLOCATION_HOP_QUARTER_DOWN,
    VL_ALLOCATION_HOP_HALF,
    VL_ALLOCATION_HOP_PATTERN, /**< type 2 PUSCH hopping */
    VL_ALLOCATION_TYPE_COUNT
};

typedef struct {
    uint8_t type;
    uint8_t n_prb;
    /** Whether `prbs` is filled. With PUSCH hopping that takes type 1 and a known offset. */
    bool placed;
    vl_rb_set vrbs;    /**< the virtual resource blocks that the field names */
    vl_rb_set prbs[2]; /**< by slot */
} vl_allocation;

/** Precoding schemes. */
enum {
    VL_PRECODING_NONE, /**< the format says nothing of precoding */
    VL_PRECODING_RESERVED,
    VL_PRECODING_TX_DIVERSITY,
    VL_PRECODING_LARGE_DELAY_CDD,
    VL_PRECODING_TPMI,
    VL_PRECODING_REPORTED_PMI,
    VL_PRECODING_REPORTED_PMI_COLUMN_1,
    VL_PRECODING_REPORTED_PMI_COLUMN_2,
    VL_PRECODING_SCHEME_COUNT
};

/** `tpmi` is 0 unless the scheme is VL_PRECODING_TPMI, and `layers` is 0 for NONE and RESERVED. */
typedef struct {
    uint8_t scheme, layers, tpmi;
} vl_precoding;

/** UE-specific ports `first_port` to `first_port + layers - 1` of formats 2B and 2C; all 0 otherwise.
    Where Table 5.3.3.1.5C-1 of TS 36.212 gives no scrambling identity, `n_scid` is 0. */
typedef struct {
    uint8_t first_port, layers, n_scid;
} vl_antenna_ports;

/** What a message is for. */
enum {
    VL_DCI_DOWNLINK_ASSIGNMENT,
    VL_DCI_UPLINK_GRANT,
    VL_DCI_BROADCAST, /**< system information, paging or a random access response */
    VL_DCI_PDCCH_ORDER,
    VL_DCI_SPS_ACTIVATION,
    VL_DCI_SPS_RELEASE,
    VL_DCI_SPS_RETRANSMISSION,
    VL_DCI_SPS_INVALID, /**< fails the validation of TS 36.213 9.2 */
    VL_DCI_POWER_CONTROL,
    VL_DCI_MCCH_NOTIFICATION,
    VL_DCI_PURPOSE_COUNT
};

/** Whether an uplink grant is for CSI without data. TS 36.213 8.6.2. */
enum {
    VL_CSI_ONLY_NO,
    VL_CSI_ONLY_YES,
    VL_CSI_ONLY_IF_SEVERAL_CELLS /**< depends on the set of cells that RRC gave this request value */
};

/** A transport block. In `layers`, `modulation_order` and `tbs`, 0 means that the block is disabled
    or that this message alone does not tell. */
typedef struct {
    bool enabled;
    uint8_t codeword;
    uint8_t layers;       /**< of spatial multiplexing; 1 with transmit diversity */
    uint8_t mcs, ndi, rv; /**< `rv` is 0 in format 1C, which does not carry it */
    uint8_t modulation_order;
    uint32_t tbs;
} vl_dci_block;

/** All that the standard derives from one message. */
typedef struct {
    uint8_t purpose;
    uint8_t csi_only;
    /** VL_NOT_IN_FORMAT if the message allocates nothing. Unless VL_OK, `allocation` is all zero. */
    uint8_t allocation_status;
    vl_allocation allocation;
    uint8_t block_count; /**< blocks that the format describes: 0, 1 or 2 */
    uint8_t codewords;   /**< blocks that are enabled */
    /** False for a format 4 whose blocks cannot be told enabled or not, for lack of an allocation. */
    bool codewords_known;
    vl_dci_block blocks[2];
    vl_precoding precoding;
    vl_antenna_ports antenna_ports;
    bool retransmission_only; /**< one codeword on several layers */
} vl_dci_info;

/** How a field is called. */
typedef struct {
    const char *key;    /**< in records */
    const char *title;  /**< for people */
    const char *clause; /**< where its meaning is laid down */
} vl_field_name;

#endif
