/* The precoding matrices. */
#include "support/dci_check.h"
#include "support/shared_table.h"

#include <complex.h>
#include <stdio.h>
#include <string.h>
#include <verilte/codebook.h>

typedef vl_status codebook(uint8_t ports, uint8_t layers, uint8_t index, vl_precoder *precoder);

static double complex unit(uint32_t phase)
{
    const double half_root = 0.70710678118654752;
    double complex value = phase == VL_PHASE_ZERO_ENTRY ? 0 : 1;
    for (uint32_t i = 0; i < phase; i++) {
        value *= half_root + half_root * I;
    }
    return value;
}

static bool near(double complex a, double complex b)
{
    return creal((a - b) * conj(a - b)) < 1e-18;
}

static vl_precoder matrix_of(codebook *book, uint32_t ports, uint32_t layers, uint32_t index)
{
    vl_precoder precoder;
    cr_assert_eq(book((uint8_t)ports, (uint8_t)layers, (uint8_t)index, &precoder), VL_OK);
    cr_assert(precoder.ports == ports && precoder.layers == layers);
    return precoder;
}

/* `text` is "1 1;j -j", a port to a row. */
static void expect_matrix(vl_precoder precoder, uint32_t norm_sq, const char *text)
{
    static const char *const names[] = {"1", "?", "j", "?", "-1", "?", "-j", "?", "0"};
    char written[64] = {0};
    size_t length = 0;
    for (uint32_t port = 0; port < precoder.ports; port++) {
        for (uint32_t layer = 0; layer < precoder.layers; layer++) {
            length += (size_t)snprintf(written + length, sizeof written - length, "%s%s", layer > 0 ? " " : ";",
                                       names[precoder.phase[port][layer]]);
        }
    }
    cr_expect_str_eq(written + 1, text);
    cr_expect_eq(precoder.norm_sq, norm_sq, "%s", text);
}

/* Its layers are orthogonal. Returns the total power. */
static double power_of(const vl_precoder *precoder)
{
    double power = 0;
    for (uint32_t i = 0; i < VL_PRECODER_ORDER * VL_PRECODER_ORDER; i++) {
        const uint32_t a = i / VL_PRECODER_ORDER;
        const uint32_t b = i % VL_PRECODER_ORDER;
        double complex product = 0;
        for (uint32_t port = 0; port < VL_PRECODER_ORDER; port++) {
            product += unit(precoder->phase[port][a]) * conj(unit(precoder->phase[port][b]));
        }
        cr_assert(a == b || near(product, 0));
        power += creal(product) / precoder->norm_sq;
    }
    return power;
}

/* The last `half_power` of them switch half of the ports off. */
static void expect_book(codebook *book, uint8_t ports, uint8_t layers, uint32_t size, uint32_t half_power)
{
    for (uint32_t index = 0; index < size; index++) {
        const vl_precoder precoder = matrix_of(book, ports, layers, index);
        cr_expect(near(power_of(&precoder), index + half_power < size ? 1 : 0.5), "%u x %u: %u", ports, layers, index);
        for (uint32_t other = 0; other < index; other++) {
            const vl_precoder earlier = matrix_of(book, ports, layers, other);
            cr_expect_neq(memcmp(&precoder, &earlier, sizeof precoder), 0, "%u x %u: %u", ports, layers, index);
        }
    }
    vl_precoder untouched = {.ports = 99};
    cr_expect_eq(book(ports, layers, (uint8_t)size, &untouched), VL_NO_SUCH_PRECODING);
    cr_expect_eq(untouched.ports, 99);
}

Test(codebooks, downlink_precoders_are_distinct_and_orthogonal, .description = "REQ-CODEBOOK-DL")
{
    static const uint8_t books[][3] = {{2, 1, 4}, {2, 2, 3}, {4, 1, 16}, {4, 2, 16}, {4, 3, 16}, {4, 4, 16},
                                       {1, 1, 0}, {2, 0, 0}, {2, 3, 0},  {3, 1, 0},  {4, 5, 0},  {8, 1, 0}};
    for (size_t i = 0; i < LENGTH(books); i++) {
        expect_book(vl_downlink_precoder, books[i][0], books[i][1], books[i][2], 0);
    }
    expect_matrix(matrix_of(vl_downlink_precoder, 2, 1, 3), 2, "1;-j");
    expect_matrix(matrix_of(vl_downlink_precoder, 2, 2, 2), 4, "1 1;j -j");
    expect_matrix(matrix_of(vl_downlink_precoder, 4, 2, 0), 8, "1 1;1 -1;1 -1;1 1");
    expect_matrix(matrix_of(vl_downlink_precoder, 4, 1, 1), 4, "1;j;-1;-j");
}

Test(codebooks, uplink_precoders_are_distinct_and_orthogonal, .description = "REQ-CODEBOOK-UL")
{
    static const uint8_t books[][4] = {{2, 1, 6, 2}, {2, 2, 1}, {4, 1, 24, 8}, {4, 2, 16}, {4, 3, 12},
                                       {4, 4, 1},    {1, 1, 0}, {2, 3, 0},     {3, 3, 0},  {4, 0, 0}};
    for (size_t i = 0; i < LENGTH(books); i++) {
        expect_book(vl_uplink_precoder, books[i][0], books[i][1], books[i][2], books[i][3]);
    }
    expect_matrix(matrix_of(vl_uplink_precoder, 2, 1, 5), 2, "0;1");
    expect_matrix(matrix_of(vl_uplink_precoder, 4, 2, 0), 4, "1 0;1 0;0 1;0 -j");
}

#define NUMBER(column) shared_table_number(&table, row, column)

static void expect_listed(const char *name, codebook *book, uint32_t ports)
{
    shared_table table = shared_table_read(name);
    for (size_t row = 0; row < table.rows; row++) {
        expect_matrix(matrix_of(book, ports != 0 ? ports : NUMBER("ports"), NUMBER("layers"), NUMBER("index")),
                      NUMBER("norm_sq"), shared_table_text(&table, row, "matrix"));
    }
    shared_table_free(&table);
}

Test(codebooks, the_listed_reference_tables_agree, .description = "REQ-CODEBOOK-DL REQ-CODEBOOK-UL")
{
    expect_listed("standard/dl_codebook_2_ports.csv", vl_downlink_precoder, 2);
    expect_listed("standard/ul_codebook.csv", vl_uplink_precoder, 0);
}

Test(codebooks, the_reference_table_of_4_ports_agrees, .description = "REQ-CODEBOOK-DL")
{
    static const char *const lists[] = {"columns_1", "columns_2", "columns_3", "columns_4"};
    shared_table table = shared_table_read("standard/dl_codebook_4_ports.csv");
    for (size_t row = 0; row < table.rows; row++) {
        const double complex u[] = {unit(NUMBER("u0")), unit(NUMBER("u1")), unit(NUMBER("u2")), unit(NUMBER("u3"))};
        for (uint32_t layers = 1; layers <= 4; layers++) {
            const vl_precoder precoder = matrix_of(vl_downlink_precoder, 4, layers, NUMBER("index"));
            cr_expect_eq(precoder.norm_sq, 4 * layers);
            for (size_t i = 0; i < (size_t)4 * layers; i++) {
                const size_t column = (size_t)(shared_table_text(&table, row, lists[layers - 1])[i / 4 * 2] - '1');
                const double complex entry = (i % 4 == column) - u[i % 4] * conj(u[column]) / 2;
                cr_expect(near(unit(precoder.phase[i % 4][i / 4]) / 2, entry), "index %zu, %u layers", row, layers);
            }
        }
    }
    shared_table_free(&table);
}
