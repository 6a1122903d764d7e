/* The codebooks of TS 36.211 6.3.4.2.3 and 5.3.3A.2. */
#include <stdbool.h>
#include <verilte/codebook.h>

/* The entries 1, j, -1, -j and 0, as phases. */
enum { P = 0, PJ = 2, M = 4, MJ = 6, O = VL_PHASE_ZERO_ENTRY };

enum { ORDER = VL_PRECODER_ORDER, TURN = 8 };

/* Table 6.3.4.2.3-1, by port and layer. */
static const uint8_t DOWNLINK_2[7][2][2] = {
    /* 2 ports, 1 layer */
    {{P}, {P}},
    {{P}, {M}},
    {{P}, {PJ}},
    {{P}, {MJ}},
    /* 2 ports, 2 layers */
    {{P, O}, {O, P}},
    {{P, P}, {P, M}},
    {{P, P}, {PJ, MJ}},
};

/* Table 6.3.4.2.3-2: the phases of u, and for 1 to 4 layers the columns of I - u u^H / 2, counted from 1. */
static const struct {
    uint8_t u[ORDER];
    uint8_t columns[ORDER][ORDER];
} DOWNLINK_4[16] = {
    {{0, 4, 4, 4}, {{1}, {1, 4}, {1, 2, 4}, {1, 2, 3, 4}}}, {{0, 6, 0, 2}, {{1}, {1, 2}, {1, 2, 3}, {1, 2, 3, 4}}},
    {{0, 0, 4, 0}, {{1}, {1, 2}, {1, 2, 3}, {3, 2, 1, 4}}}, {{0, 2, 0, 6}, {{1}, {1, 2}, {1, 2, 3}, {3, 2, 1, 4}}},
    {{0, 5, 6, 7}, {{1}, {1, 4}, {1, 2, 4}, {1, 2, 3, 4}}}, {{0, 7, 2, 5}, {{1}, {1, 4}, {1, 2, 4}, {1, 2, 3, 4}}},
    {{0, 1, 6, 3}, {{1}, {1, 3}, {1, 3, 4}, {1, 3, 2, 4}}}, {{0, 3, 2, 1}, {{1}, {1, 3}, {1, 3, 4}, {1, 3, 2, 4}}},
    {{0, 4, 0, 0}, {{1}, {1, 2}, {1, 2, 4}, {1, 2, 3, 4}}}, {{0, 6, 4, 6}, {{1}, {1, 4}, {1, 3, 4}, {1, 2, 3, 4}}},
    {{0, 0, 0, 4}, {{1}, {1, 3}, {1, 2, 3}, {1, 3, 2, 4}}}, {{0, 2, 4, 2}, {{1}, {1, 3}, {1, 3, 4}, {1, 3, 2, 4}}},
    {{0, 4, 4, 0}, {{1}, {1, 2}, {1, 2, 3}, {1, 2, 3, 4}}}, {{0, 4, 0, 4}, {{1}, {1, 3}, {1, 2, 3}, {1, 3, 2, 4}}},
    {{0, 0, 4, 4}, {{1}, {1, 3}, {1, 2, 3}, {3, 2, 1, 4}}}, {{0, 0, 0, 0}, {{1}, {1, 2}, {1, 2, 3}, {1, 2, 3, 4}}},
};

/* Tables 5.3.3A.2-1 to 5.3.3A.2-5, by port and layer. */
static const uint8_t UPLINK[60][ORDER][ORDER] = {
    /* 2 ports, 1 layer */
    {{P}, {P}},
    {{P}, {M}},
    {{P}, {PJ}},
    {{P}, {MJ}},
    {{P}, {O}},
    {{O}, {P}},
    /* 2 ports, 2 layers */
    {{P, O}, {O, P}},
    /* 4 ports, 1 layer */
    {{P}, {P}, {P}, {M}},
    {{P}, {P}, {PJ}, {PJ}},
    {{P}, {P}, {M}, {P}},
    {{P}, {P}, {MJ}, {MJ}},
    {{P}, {PJ}, {P}, {PJ}},
    {{P}, {PJ}, {PJ}, {P}},
    {{P}, {PJ}, {M}, {MJ}},
    {{P}, {PJ}, {MJ}, {M}},
    {{P}, {M}, {P}, {P}},
    {{P}, {M}, {PJ}, {MJ}},
    {{P}, {M}, {M}, {M}},
    {{P}, {M}, {MJ}, {PJ}},
    {{P}, {MJ}, {P}, {MJ}},
    {{P}, {MJ}, {PJ}, {M}},
    {{P}, {MJ}, {M}, {PJ}},
    {{P}, {MJ}, {MJ}, {P}},
    {{P}, {O}, {P}, {O}},
    {{P}, {O}, {M}, {O}},
    {{P}, {O}, {PJ}, {O}},
    {{P}, {O}, {MJ}, {O}},
    {{O}, {P}, {O}, {P}},
    {{O}, {P}, {O}, {M}},
    {{O}, {P}, {O}, {PJ}},
    {{O}, {P}, {O}, {MJ}},
    /* 4 ports, 2 layers */
    {{P, O}, {P, O}, {O, P}, {O, MJ}},
    {{P, O}, {P, O}, {O, P}, {O, PJ}},
    {{P, O}, {MJ, O}, {O, P}, {O, P}},
    {{P, O}, {MJ, O}, {O, P}, {O, M}},
    {{P, O}, {M, O}, {O, P}, {O, MJ}},
    {{P, O}, {M, O}, {O, P}, {O, PJ}},
    {{P, O}, {PJ, O}, {O, P}, {O, P}},
    {{P, O}, {PJ, O}, {O, P}, {O, M}},
    {{P, O}, {O, P}, {P, O}, {O, P}},
    {{P, O}, {O, P}, {P, O}, {O, M}},
    {{P, O}, {O, P}, {M, O}, {O, P}},
    {{P, O}, {O, P}, {M, O}, {O, M}},
    {{P, O}, {O, P}, {O, P}, {P, O}},
    {{P, O}, {O, P}, {O, M}, {P, O}},
    {{P, O}, {O, P}, {O, P}, {M, O}},
    {{P, O}, {O, P}, {O, M}, {M, O}},
    /* 4 ports, 3 layers */
    {{P, O, O}, {P, O, O}, {O, P, O}, {O, O, P}},
    {{P, O, O}, {M, O, O}, {O, P, O}, {O, O, P}},
    {{P, O, O}, {O, P, O}, {P, O, O}, {O, O, P}},
    {{P, O, O}, {O, P, O}, {M, O, O}, {O, O, P}},
    {{P, O, O}, {O, P, O}, {O, O, P}, {P, O, O}},
    {{P, O, O}, {O, P, O}, {O, O, P}, {M, O, O}},
    {{O, P, O}, {P, O, O}, {P, O, O}, {O, O, P}},
    {{O, P, O}, {P, O, O}, {M, O, O}, {O, O, P}},
    {{O, P, O}, {P, O, O}, {O, O, P}, {P, O, O}},
    {{O, P, O}, {P, O, O}, {O, O, P}, {M, O, O}},
    {{O, P, O}, {O, O, P}, {P, O, O}, {P, O, O}},
    {{O, P, O}, {O, O, P}, {P, O, O}, {M, O, O}},
    /* 4 ports, 4 layers */
    {{P, O, O, O}, {O, P, O, O}, {O, O, P, O}, {O, O, O, P}},
};

/*@ assigns \nothing;
    ensures \result == DownlinkCodebookSize(ports, layers); */
static int32_t downlink_size(int32_t ports, int32_t layers)
{
    if (layers < 1 || layers > ports) {
        return 0;
    }
    if (ports == 2) {
        return layers == 1 ? 4 : 3;
    }
    return ports == 4 ? 16 : 0;
}

/*@ assigns \nothing;
    ensures \result == UplinkCodebookSize(ports, layers); */
static int32_t uplink_size(int32_t ports, int32_t layers)
{
    if (layers < 1 || layers > ports || (ports != 2 && ports != 4)) {
        return 0;
    }
    if (layers == ports) {
        return 1;
    }
    if (layers == 1) {
        return ports == 2 ? 6 : 24;
    }
    return layers == 2 ? 16 : 12;
}

/*@ requires 0 <= index < DownlinkCodebookSize(ports, layers) && 0 <= port < ports && 0 <= layer < layers;
    assigns \nothing; */
static uint8_t downlink_phase(int32_t ports, int32_t layers, int32_t index, int32_t port, int32_t layer)
{
    if (ports == 2) {
        return DOWNLINK_2[(layers == 1 ? 0 : 4) + index][port][layer];
    }
    /* Every entry is half a unit: the diagonal is 1 - 1/2, and the rest is -u[port] conj(u[column]) / 2. */
    const int32_t column = (DOWNLINK_4[index].columns[layers - 1][layer] + ORDER - 1) % ORDER;
    if (column == port) {
        return P;
    }
    return (uint8_t)((M + DOWNLINK_4[index].u[port] + TURN - DOWNLINK_4[index].u[column] % TURN) % TURN);
}

/*@ requires 0 <= index < UplinkCodebookSize(ports, layers) && 0 <= port < ports && 0 <= layer < layers;
    assigns \nothing; */
static uint8_t uplink_phase(int32_t ports, int32_t layers, int32_t index, int32_t port, int32_t layer)
{
    int32_t row = ports == 2 ? index : uplink_size(2, 1) + uplink_size(2, 2) + index;
    row += layers > 1 ? uplink_size(ports, 1) : 0;
    row += layers > 2 ? uplink_size(ports, 2) : 0;
    row += layers > 3 ? uplink_size(ports, 3) : 0;
    return UPLINK[row][port][layer];
}

/*@ requires index < (uplink ? UplinkCodebookSize(ports, layers) : DownlinkCodebookSize(ports, layers));
    assigns \nothing;
    ensures \result.ports == ports && \result.layers == layers; */
static vl_precoder precoder_of(bool uplink, uint8_t ports, uint8_t layers, uint8_t index)
{
    /* Each port of the uplink, and of the downlink's identity matrix, carries one layer at most. */
    const bool sparse = uplink || (ports == 2 && index == 0);
    vl_precoder precoder = {ports, layers, (uint8_t)(sparse ? ports : ports * layers), {{0}}};
    /*@ loop invariant 0 <= entry <= ORDER * ORDER;
        loop assigns entry, precoder.phase[0 .. ORDER - 1][0 .. ORDER - 1];
        loop variant ORDER * ORDER - entry; */
    for (int32_t entry = 0; entry < ORDER * ORDER; entry++) {
        const int32_t port = entry / ORDER;
        const int32_t layer = entry % ORDER;
        if (port >= ports || layer >= layers) {
            precoder.phase[port][layer] = O;
        } else if (uplink) {
            precoder.phase[port][layer] = uplink_phase(ports, layers, index, port, layer);
        } else {
            precoder.phase[port][layer] = downlink_phase(ports, layers, index, port, layer);
        }
    }
    return precoder;
}

vl_status vl_downlink_precoder(uint8_t ports, uint8_t layers, uint8_t index, vl_precoder *precoder)
{
    if (index >= downlink_size(ports, layers)) {
        return VL_NO_SUCH_PRECODING;
    }
    *precoder = precoder_of(false, ports, layers, index);
    return VL_OK;
}

vl_status vl_uplink_precoder(uint8_t ports, uint8_t layers, uint8_t index, vl_precoder *precoder)
{
    if (index >= uplink_size(ports, layers)) {
        return VL_NO_SUCH_PRECODING;
    }
    *precoder = precoder_of(true, ports, layers, index);
    return VL_OK;
}
