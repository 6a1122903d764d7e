/* Channel state information: configuration, fields and meaning. The functions are in csi.h.
   Members that hold one of the constants below are uint8_t, so that any value can be refused safely. */
#ifndef VERILTE_CSI_TYPES_H
#define VERILTE_CSI_TYPES_H

#include <verilte/dci_types.h>

enum {
    VL_CSI_MAX_LIST = 14,    /**< subbands that one report lists a CQI or a PMI for */
    VL_CSI_MAX_SELECTED = 6, /**< subbands that a UE selects */
    VL_CSI_MAX_CELLS = 5,
    VL_CSI_NONE = 255 /**< the report does not tell */
};

/** Reporting modes. 2-0 is both periodic and aperiodic. TS 36.213 Tables 7.2.1-1 and 7.2.2-1. */
enum {
    VL_CSI_MODE_1_0,
    VL_CSI_MODE_1_1,
    VL_CSI_MODE_1_2,
    VL_CSI_MODE_2_0,
    VL_CSI_MODE_2_1,
    VL_CSI_MODE_2_2,
    VL_CSI_MODE_3_0,
    VL_CSI_MODE_3_1,
    VL_CSI_MODE_COUNT
};

/** Report types. A periodic report keeps its type when PUSCH carries it. TS 36.213 7.2.2. */
enum {
    VL_CSI_TYPE_1,    /**< subband CQI */
    VL_CSI_TYPE_1A,   /**< subband CQI and second PMI */
    VL_CSI_TYPE_2,    /**< wideband CQI and PMI */
    VL_CSI_TYPE_2A,   /**< first PMI */
    VL_CSI_TYPE_2B,   /**< wideband CQI and second PMI */
    VL_CSI_TYPE_2C,   /**< wideband CQI and both PMIs */
    VL_CSI_TYPE_3,    /**< RI; in an aperiodic mode, the RI that is coded apart from the report */
    VL_CSI_TYPE_4,    /**< wideband CQI */
    VL_CSI_TYPE_5,    /**< RI and first PMI */
    VL_CSI_TYPE_6,    /**< RI and PTI */
    VL_CSI_APERIODIC, /**< the CQI and PMI of an aperiodic report */
    VL_CSI_TYPE_COUNT
};

/** What both ends know beforehand. Zero is the default of every member after `n_rb_dl`. */
typedef struct {
    uint8_t mode;
    uint8_t type;
    uint8_t n_rb_dl;
    uint8_t ports;             /**< 1, 2, 4, or 8 CSI-RS ports; 0: 1 */
    uint8_t rank;              /**< that the report is conditioned on; 0: 1 */
    uint8_t max_layers;        /**< 1, 2, 4 or 8, which sizes the RI; 0: as `ports` */
    uint8_t transmission_mode; /**< 0: not known. Only the audit reads it */
    uint8_t bandwidth_part;    /**< of a type 1 or 1a report, if `bandwidth_part_known` */
    bool bandwidth_part_known;
} vl_csi_config;

/** Field ids: the indices of `vl_msg.field`. Every report sends the fields that it has in this order.
    A list has an id for each subband, from the lowest; where a report has one value, that takes the first id. */
enum {
    VL_CSI_RI,
    VL_CSI_PTI,
    VL_CSI_RI_FIRST_PMI,
    VL_CSI_WIDEBAND_CQI_0, /**< of codeword 0 */
    VL_CSI_SUBBAND_CQI,
    VL_CSI_SPATIAL_DIFFERENTIAL_CQI,
    VL_CSI_DIFFERENTIAL_CQI_0, /**< a list */
    VL_CSI_WIDEBAND_CQI_1 = VL_CSI_DIFFERENTIAL_CQI_0 + VL_CSI_MAX_LIST,
    VL_CSI_DIFFERENTIAL_CQI_1, /**< a list */
    VL_CSI_POSITIONS = VL_CSI_DIFFERENTIAL_CQI_1 + VL_CSI_MAX_LIST,
    VL_CSI_FIRST_PMI,
    VL_CSI_WIDEBAND_PMI, /**< with 8 ports, this and the next are the second PMI */
    VL_CSI_SUBBAND_PMI,  /**< a list */
    VL_CSI_SUBBAND_LABEL = VL_CSI_SUBBAND_PMI + VL_CSI_MAX_LIST,
    VL_CSI_FIELD_COUNT
};

/** Filled by vl_csi_init, and only read afterwards. vl_pack and vl_unpack take `layout`. */
typedef struct {
    vl_csi_config config; /**< with the defaults filled in */
    vl_layout layout;
} vl_csi_codec;

/** PRB p lies in subband p / `size`; the last subband may be short. All zero for a report without subbands. */
typedef struct {
    uint8_t size, count;
    uint8_t selected; /**< how many of them the UE selects */
} vl_csi_subbands;

/** Subbands in rising order, counted from 0. */
typedef struct {
    uint8_t count;
    uint8_t subbands[VL_CSI_MAX_SELECTED];
} vl_csi_selection;

/** What a report says of rank, subbands and precoders. It needs no codec, so it can be kept.
    Precoders are codebook indices, or VL_CSI_NONE. An index is not always the PMI: with 2 ports and rank 2 it is
    one more, and periodic reports subsample the 8-port codebook. With 8 ports all but `first_index` are i2. */
typedef struct {
    uint8_t mode, type, n_rb_dl, ports;
    uint8_t rank; /**< that the report gives, or that its PMI is conditioned on; else 0 */
    vl_csi_subbands subbands;
    vl_csi_selection selection; /**< empty if the report names none, or if its bandwidth part is not known */
    uint8_t first_index;        /**< i1 */
    uint8_t wideband_index;
    uint8_t selected_index;                 /**< mode 2-2 and type 1a */
    uint8_t subband_index[VL_CSI_MAX_LIST]; /**< mode 1-2 */
} vl_csi_info;

/** What a CQI is for, if not for one subband of mode 3-0 or 3-1. */
enum { VL_CSI_SELECTED = 253, VL_CSI_WIDEBAND = 254 };

/** The CQI indices that a report leaves possible. */
typedef struct {
    uint8_t least, most;
} vl_cqi_range;

/** The reports, or the RIs, of several cells one after the other: the channel coder's input. */
typedef struct {
    uint16_t size;
    bool bits[VL_CSI_MAX_CELLS * VL_MAX_BITS];
} vl_csi_joined;

#endif
