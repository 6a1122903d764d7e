#include "dci/precoding.h"

#include <verilte/dci.h>

enum { LONGEST_TABLE = 6 };

/* `count` rows of a table, from the value `first` on. The TPMI rises with the value. */
typedef struct {
    uint8_t first, count, scheme, layers, first_tpmi;
} run;

typedef struct {
    run runs[LONGEST_TABLE];
} table;

/* By format (2, 2A, 4), ports (2, 4) and enabled codewords (1, 2).
   TS 36.212 Tables 5.3.3.1.5-4 and -5, 5.3.3.1.5A-2, 5.3.3.1.8-2 and -3. */
static const table TABLES[12] = {
    {{{0, 1, VL_PRECODING_TX_DIVERSITY, 2, 0},
      {1, 4, VL_PRECODING_TPMI, 1, 0},
      {5, 1, VL_PRECODING_REPORTED_PMI_COLUMN_1, 1, 0},
      {6, 1, VL_PRECODING_REPORTED_PMI_COLUMN_2, 1, 0}}},
    {{{0, 2, VL_PRECODING_TPMI, 2, 1}, {2, 1, VL_PRECODING_REPORTED_PMI, 2, 0}}},
    {{{0, 1, VL_PRECODING_TX_DIVERSITY, 4, 0},
      {1, 16, VL_PRECODING_TPMI, 1, 0},
      {17, 1, VL_PRECODING_REPORTED_PMI, 1, 0},
      {18, 16, VL_PRECODING_TPMI, 2, 0},
      {34, 1, VL_PRECODING_REPORTED_PMI, 2, 0}}},
    {{{0, 16, VL_PRECODING_TPMI, 2, 0},
      {16, 1, VL_PRECODING_REPORTED_PMI, 2, 0},
      {17, 16, VL_PRECODING_TPMI, 3, 0},
      {33, 1, VL_PRECODING_REPORTED_PMI, 3, 0},
      {34, 16, VL_PRECODING_TPMI, 4, 0},
      {50, 1, VL_PRECODING_REPORTED_PMI, 4, 0}}},

    {{{0, 1, VL_PRECODING_TX_DIVERSITY, 2, 0}}},
    {{{0, 1, VL_PRECODING_LARGE_DELAY_CDD, 2, 0}}},
    {{{0, 1, VL_PRECODING_TX_DIVERSITY, 4, 0}, {1, 1, VL_PRECODING_LARGE_DELAY_CDD, 2, 0}}},
    {{{0, 1, VL_PRECODING_LARGE_DELAY_CDD, 2, 0},
      {1, 1, VL_PRECODING_LARGE_DELAY_CDD, 3, 0},
      {2, 1, VL_PRECODING_LARGE_DELAY_CDD, 4, 0}}},

    {{{0, 6, VL_PRECODING_TPMI, 1, 0}}},
    {{{0, 1, VL_PRECODING_TPMI, 2, 0}}},
    {{{0, 24, VL_PRECODING_TPMI, 1, 0}, {24, 16, VL_PRECODING_TPMI, 2, 0}}},
    {{{0, 16, VL_PRECODING_TPMI, 2, 0}, {16, 12, VL_PRECODING_TPMI, 3, 0}, {28, 1, VL_PRECODING_TPMI, 4, 0}}},
};

/*@ predicate RunSays(run r, integer value, vl_precoding p) =
      r.first <= value < r.first + r.count && p.scheme == r.scheme && p.layers == r.layers && p.tpmi == r.first_tpmi + value - r.first;

    predicate RunsSay(table t, integer value, vl_precoding p) =
      RunSays(t.runs[0], value, p) || RunSays(t.runs[1], value, p) || RunSays(t.runs[2], value, p) ||
      RunSays(t.runs[3], value, p) || RunSays(t.runs[4], value, p) || RunSays(t.runs[5], value, p);

    predicate Lists(table t, integer format, integer ports, integer codewords) =
      \forall integer value, vl_precoding p; RunsSay(t, value, p) <==> TableSays(format, ports, codewords, value, p);

    predicate Short(run r) = r.first_tpmi + r.count <= 24 && r.layers <= 4;
    predicate Bounded(table t) =
      Short(t.runs[0]) && Short(t.runs[1]) && Short(t.runs[2]) && Short(t.runs[3]) && Short(t.runs[4]) && Short(t.runs[5]); */

/*@ assigns \nothing;
    ensures \result <==> HasPrecodingTable(c.format, codewords); */
static bool has_table(vl_dci_config c, uint8_t codewords)
{
    return (c.format == VL_DCI_2 || c.format == VL_DCI_2A || c.format == VL_DCI_4) && codewords >= 1 && codewords <= 2;
}

/*@ requires format \in {VL_DCI_2, VL_DCI_2A, VL_DCI_4} && ports \in {2, 4} && codewords \in {1, 2};
    assigns \nothing;
    ensures Bounded(\result);
    behavior format_2_on_2: assumes format == VL_DCI_2 && ports == 2; ensures Lists(\result, VL_DCI_2, 2, codewords);
    behavior format_2_on_4: assumes format == VL_DCI_2 && ports == 4; ensures Lists(\result, VL_DCI_2, 4, codewords);
    behavior format_2a: assumes format == VL_DCI_2A; ensures Lists(\result, VL_DCI_2A, ports, codewords);
    behavior format_4: assumes format == VL_DCI_4; ensures Lists(\result, VL_DCI_4, ports, codewords); */
static table table_at(int32_t format, int32_t ports, int32_t codewords)
{
    const int32_t by_format = format == VL_DCI_4 ? 8 : 4 * (format - VL_DCI_2);
    return TABLES[by_format + (ports == 4 ? 2 : 0) + codewords - 1];
}

/*@ requires Config(c) && HasPrecodingTable(c.format, codewords);
    assigns \nothing;
    ensures Bounded(\result) && Lists(\result, c.format, PrecodingPorts(c), codewords); */
static table table_of(vl_dci_config c, uint8_t codewords)
{
    return table_at(c.format, c.format == VL_DCI_4 ? c.ue_ports : c.ports, codewords);
}

vl_precoding vl_dci_read_precoding(vl_dci_config c, uint8_t codewords, uint32_t value)
{
    const vl_precoding none = {VL_PRECODING_NONE, 0, 0};
    const vl_precoding reserved = {VL_PRECODING_RESERVED, 0, 0};
    if (!has_table(c, codewords)) {
        return none;
    }
    const table t = table_of(c, codewords);
    /*@ loop invariant 0 <= i <= LONGEST_TABLE;
        loop invariant \forall integer j; 0 <= j < i ==> !(t.runs[j].first <= value < t.runs[j].first + t.runs[j].count);
        loop assigns i;
        loop variant LONGEST_TABLE - i; */
    for (int32_t i = 0; i < LONGEST_TABLE; i++) {
        const run r = t.runs[i];
        //@ assert i \in {0, 1, 2, 3, 4, 5} && Short(r);
        if (value >= r.first && value - r.first < r.count) {
            const vl_precoding meaning = {r.scheme, r.layers, (uint8_t)(r.first_tpmi + (value - r.first))};
            //@ assert RunsSay(t, value, meaning);
            return meaning;
        }
    }
    //@ assert \forall vl_precoding p; !RunsSay(t, value, p);
    return reserved;
}

vl_precoding vl_dci_precoding(const vl_dci_codec *codec, uint8_t codewords, uint32_t value)
{
    return vl_dci_read_precoding(codec->config, codewords, value);
}

vl_status vl_dci_precoding_value(const vl_dci_codec *codec, uint8_t codewords, vl_precoding meaning, uint32_t *value)
{
    const vl_dci_config c = codec->config;
    if (!has_table(c, codewords)) {
        return codewords == 0 ? VL_NO_BLOCK_ENABLED : VL_NOT_IN_FORMAT;
    }
    const table t = table_of(c, codewords);
    /*@ loop invariant 0 <= i <= LONGEST_TABLE;
        loop invariant \forall integer j, v; 0 <= j < i ==> !RunSays(t.runs[j], v, meaning);
        loop assigns i;
        loop variant LONGEST_TABLE - i; */
    for (int32_t i = 0; i < LONGEST_TABLE; i++) {
        const run r = t.runs[i];
        //@ assert i \in {0, 1, 2, 3, 4, 5} && Short(r);
        const int32_t row = meaning.tpmi - r.first_tpmi;
        if (meaning.scheme == r.scheme && meaning.layers == r.layers && row >= 0 && row < r.count) {
            //@ assert RunSays(r, r.first + row, meaning);
            //@ assert RunsSay(t, r.first + row, meaning);
            *value = (uint32_t)(r.first + row);
            return VL_OK;
        }
    }
    //@ assert \forall integer v; !RunsSay(t, v, meaning);
    return VL_NO_SUCH_PRECODING;
}
