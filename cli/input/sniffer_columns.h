/* Which column of a log holds what, and which lines are headers. */
#ifndef CLI_INPUT_SNIFFER_COLUMNS_H
#define CLI_INPUT_SNIFFER_COLUMNS_H

#include "input/cells.h"

/* In the order that FALCON and LTESniffer write them. */
typedef enum {
    COLUMN_TIME,
    COLUMN_SFN,
    COLUMN_SUBFRAME,
    COLUMN_RNTI,
    COLUMN_DIRECTION,
    COLUMN_MCS,
    COLUMN_PRBS,
    COLUMN_TBS,
    COLUMN_TBS_0,
    COLUMN_TBS_1,
    COLUMN_FORMAT,
    COLUMN_NDI,
    COLUMN_NDI_1,
    COLUMN_HARQ,
    COLUMN_CCE,
    COLUMN_LEVEL,
    COLUMN_CFI,
    COLUMN_SIGHTINGS,
    COLUMN_SIZE,
    COLUMN_HEX,
    SNIFFER_COLUMNS
} sniffer_column;

typedef struct {
    size_t place[SNIFFER_COLUMNS]; /* MAX_CELLS for a column that is absent */
    size_t least, most;            /* cells in a row */
} column_map;

typedef enum {
    ROW_DATA,         /* good or damaged */
    ROW_NAMED_HEADER, /* it has names that we know */
    ROW_OTHER_HEADER,
    ROW_TEXT
} row_role;

/* FALCON's name for a column. */
const char *column_name(sniffer_column column);

column_map columns_as_written(void);

row_role columns_role(const table_row *row);

/* Returns NULL, or the name of a needed column that the header leaves no way to find. */
const char *columns_from_header(const table_row *header, column_map *map);

#endif
