/* Payload sizes against the two tables in ../shared. */
#include "support/dci_check.h"
#include "support/shared.h"
#include "support/shared_table.h"

#include <stdlib.h>
#include <string.h>
#include <verilte/dci_names.h>

static uint8_t format_named(const char *name)
{
    for (uint32_t format = 0; format < VL_DCI_FORMAT_COUNT; format++) {
        if (strcmp(vl_dci_format_name((uint8_t)format), name) == 0) {
            return (uint8_t)format;
        }
    }
    cr_assert_fail("no format %s", name);
    return 0;
}

Test(shared_sizes, every_row_of_the_vectors,
     .description = "REQ-DCI-SIZE-0-1A REQ-DCI-SIZE-1 REQ-DCI-SIZE-2 REQ-DCI-COMMON-SPACE")
{
    shared_table table = shared_table_read("vectors/dci-sizes.csv");
    for (size_t row = 0; row < table.rows; row++) {
        const bool tdd = strcmp(shared_table_text(&table, row, "duplex"), "tdd") == 0;
        const bool common = strcmp(shared_table_text(&table, row, "search_space"), "common") == 0;
        vl_dci_config config = {
            .format = format_named(shared_table_text(&table, row, "format")),
            .n_rb_dl = (uint8_t)shared_table_number(&table, row, "n_rb_dl"),
            .ports = (uint8_t)shared_table_number(&table, row, "ports"),
            .duplex = tdd ? VL_TDD : VL_FDD,
            .search_space = common ? VL_SPACE_COMMON : VL_SPACE_UE,
            .carrier_indicator = shared_table_number(&table, row, "carrier_indicator") == 1,
            .csi_request_2bit = shared_table_number(&table, row, "csi_request_2bit") == 1,
            .srs_request = shared_table_number(&table, row, "srs_request") == 1,
        };
        for (; config.tdd_config < (tdd ? 7 : 1); config.tdd_config++) {
            CHECK(codec_of(config).layout.size == shared_table_number(&table, row, "payload_size"), "line %zu",
                  row + 2);
        }
    }
    shared_table_free(&table);
}

enum { MAX_COLUMNS = 16, MAX_LINE = 1024 };

/* Splits a row of a Markdown table in place. */
static size_t split_row(char *line, char *cells[MAX_COLUMNS])
{
    size_t count = 0;
    char *rest = NULL;
    for (char *cell = strtok_r(line, "|\r\n", &rest); cell != NULL && count < MAX_COLUMNS;
         cell = strtok_r(NULL, "|\r\n", &rest)) {
        cells[count++] = cell;
    }
    return count;
}

/* `formats` is like "1B, 1D", and `sizes` is "22" or, for two and four ports, "22/25". */
static void check_cell(vl_dci_config config, const char *formats, const char *sizes)
{
    char *end = NULL;
    const unsigned long with_two_ports = strtoul(sizes, &end, 10);
    const unsigned long with_four_ports = *end == '/' ? strtoul(end + 1, NULL, 10) : with_two_ports;
    char name[4];
    for (int taken = 0; sscanf(formats, "%*[, ]%3[^, ]%n", name, &taken) == 1; formats += taken) {
        config.format = format_named(name);
        for (config.ports = 2; config.ports <= 4; config.ports += 2) {
            config.ue_ports = config.ports;
            const vl_layout layout = codec_of(config).layout;
            /* The table shows format 4 before its padding. */
            const uint32_t size = config.format == VL_DCI_4 ? layout.used : layout.size;
            cr_assert_eq(size, config.ports == 2 ? with_two_ports : with_four_ports, "%s, %u RB", name, config.n_rb_dl);
        }
    }
    cr_assert_str_eq(formats, " ", "a heading was not understood");
}

Test(shared_sizes, every_cell_of_the_table_in_the_notes_on_the_standard,
     .description = "REQ-DCI-SIZE-0-1A REQ-DCI-SIZE-1 REQ-DCI-SIZE-2 REQ-DCI-SIZE-3")
{
    FILE *file = shared_open("standard/README.md");
    char heading[MAX_LINE] = "";
    while (strncmp(heading, "| | N |", 7) != 0) {
        cr_assert_not_null(fgets(heading, sizeof heading, file), "the table is missing");
    }
    char *formats[MAX_COLUMNS] = {NULL};
    const size_t columns = split_row(heading, formats);
    uint32_t rows = 0;
    for (char line[MAX_LINE]; fgets(line, sizeof line, file) != NULL && line[0] == '|';) {
        char *cells[MAX_COLUMNS] = {NULL};
        if (line[1] != '-' && columns > 2 && split_row(line, cells) == columns) {
            const vl_dci_config config = {.duplex = strcmp(cells[0], " TDD ") == 0 ? VL_TDD : VL_FDD,
                                          .n_rb_dl = (uint8_t)strtoul(cells[1], NULL, 10)};
            for (size_t column = 2; column < columns; column++) {
                check_cell(config, formats[column], cells[column]);
            }
            rows++;
        }
    }
    (void)fclose(file);
    cr_assert_geq(rows, 12);
}
