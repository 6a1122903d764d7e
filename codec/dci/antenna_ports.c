/* Format 2C's antenna ports, scrambling identity and layers. */
#include <verilte/dci.h>

enum { VALUES = 8 };

/* TS 36.212 Table 5.3.3.1.5C-1, for one codeword and for two. */
static const vl_antenna_ports TABLE[2][VALUES] = {
    {{7, 1, 0}, {7, 1, 1}, {8, 1, 0}, {8, 1, 1}, {7, 2, 0}, {7, 3, 0}, {7, 4, 0}, {0, 0, 0}},
    {{7, 2, 0}, {7, 2, 1}, {7, 3, 0}, {7, 4, 0}, {7, 5, 0}, {7, 6, 0}, {7, 7, 0}, {7, 8, 0}},
};

vl_antenna_ports vl_dci_antenna_ports(uint8_t codewords, uint32_t value)
{
    const vl_antenna_ports reserved = {0, 0, 0};
    return codewords >= 1 && codewords <= 2 && value < VALUES ? TABLE[codewords - 1][value] : reserved;
}

vl_status vl_dci_antenna_ports_value(uint8_t codewords, vl_antenna_ports meaning, uint32_t *value)
{
    /*@ loop invariant 0 <= v <= VALUES;
        loop invariant \forall integer u; u < v ==> !Ports2C(codewords, u, meaning);
        loop assigns v;
        loop variant VALUES - v; */
    for (uint32_t v = 0; v < VALUES; v++) {
        const vl_antenna_ports row = vl_dci_antenna_ports(codewords, v);
        if (row.layers != 0 && row.first_port == meaning.first_port && row.layers == meaning.layers &&
            row.n_scid == meaning.n_scid) {
            *value = v;
            return VL_OK;
        }
    }
    return codewords == 0 ? VL_NO_BLOCK_ENABLED : VL_NO_SUCH_PRECODING;
}
