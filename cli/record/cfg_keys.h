/* The keys of `cfg`. Records, options and help all read this one table. */
#ifndef CLI_RECORD_CFG_KEYS_H
#define CLI_RECORD_CFG_KEYS_H

#include "output/phrase.h"

typedef enum {
    CFG_CHANNEL,
    CFG_MODE,
    CFG_REPORT_TYPE,
    CFG_FORMAT,
    CFG_RNTI_TYPE,
    CFG_SEARCH_SPACE,
    CFG_N_RB_DL,
    CFG_N_RB_UL,
    CFG_PORTS,
    CFG_RANK,
    CFG_MAX_LAYERS,
    CFG_BAND_PART,
    CFG_DUPLEX,
    CFG_TDD_CONFIG,
    CFG_SUBFRAME,
    CFG_CARRIER_INDICATOR,
    CFG_CSI_REQUEST_2BIT,
    CFG_SRS_REQUEST,
    CFG_UE_PORTS,
    CFG_TRANSMISSION_MODE,
    CFG_HOPPING_OFFSET,
    CFG_NO_UPLINK,
    CFG_NO_UL_64QAM,
    CFG_CODEBOOK_SUBSET_RESTRICTION,
    CFG_RNTI,
    CFG_SERVING_CELL,
    CFG_CELL_ID,
    CFG_CP,
    CFG_PHICH_DURATION,
    CFG_PHICH_NG,
    CFG_SPECIAL_SUBFRAME_CONFIG,
    CFG_KEY_COUNT
} cfg_id;

enum { CHANNEL_PUCCH, CHANNEL_PUSCH };

typedef enum { CFG_SWITCH, CFG_RANGE, CFG_POWER_OF_TWO, CFG_WORD, CFG_BITMAP } cfg_type;

typedef struct {
    const char *name;
    const char *help;
    cfg_type type;
    uint16_t least, most;               /* of CFG_RANGE and CFG_POWER_OF_TWO */
    const char *(*word)(uint8_t value); /* of CFG_WORD: the words for 0, 1 and so on, then NULL */
} cfg_key;

const cfg_key *cfg_key_at(cfg_id id);

/* The one kind of record that has this key; NULL if it describes the cell or the UE. */
const char *cfg_key_kind(cfg_id id);

/* CFG_KEY_COUNT for an unknown name. */
cfg_id cfg_key_named(const char *name);

/* "--n-rb-dl" for n_rb_dl. */
phrase cfg_key_option(cfg_id id);

/* "6 to 110", "fdd or tdd" and so on. */
phrase cfg_key_values(cfg_id id);

#endif
