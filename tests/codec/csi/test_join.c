/* The reports of several cells. */
#include "support/csi_check.h"
#include "support/random.h"

Test(csi_join, cells_follow_one_another_and_come_apart_again, .description = "REQ-CSI-JOIN")
{
    uint64_t seed = 5;
    for (uint32_t round = 0; round < 500; round++) {
        const uint8_t count = (uint8_t)(1 + round % VL_CSI_MAX_CELLS);
        vl_payload cells[VL_CSI_MAX_CELLS];
        vl_payload back[VL_CSI_MAX_CELLS];
        for (uint8_t i = 0; i < count; i++) {
            const uint8_t size = (uint8_t)(round < 5 ? VL_MAX_BITS : random_below(&seed, VL_MAX_BITS + 1));
            cells[i] = (vl_payload){{random_word(&seed), random_word(&seed)}, size};
            back[i] = (vl_payload){{UINT64_MAX, UINT64_MAX}, size};
        }
        vl_csi_joined joined;
        CHECK(vl_csi_join(cells, count, &joined) == VL_OK && vl_csi_split(&joined, back, count) == VL_OK, "");
        uint32_t at = 0;
        for (uint8_t i = 0; i < count; i++) {
            for (uint32_t k = 0; k < cells[i].size; k++) {
                CHECK(joined.bits[at++] == plain_bit(cells[i].bits, k), "cell %u, bit %u", i, k);
            }
            CHECK(plain_same(back[i].bits, plain_common(cells[i].bits, plain_run(0, cells[i].size))), "cell %u", i);
        }
        CHECK(joined.size == at, "");
    }
}

Test(csi_join, a_wrong_count_or_size_writes_nothing, .description = "REQ-CSI-JOIN REQ-API-STATUS")
{
    vl_payload cells[6] = {payload_of("101"), payload_of("11"), {.size = VL_MAX_BITS + 1}};
    vl_csi_joined joined = {.size = 4};
    cr_expect_eq(vl_csi_join(cells, 0, &joined), VL_BAD_CELL_COUNT);
    cr_expect_eq(vl_csi_join(cells, 6, &joined), VL_BAD_CELL_COUNT);
    cr_expect_eq(vl_csi_join(cells, 3, &joined), VL_WRONG_SIZE);
    cr_expect(joined.size == 4 && !joined.bits[0]);
    cr_expect_eq(vl_csi_split(&joined, cells, 6), VL_BAD_CELL_COUNT);
    cr_expect_eq(vl_csi_split(&joined, cells, 2), VL_WRONG_SIZE);
    cr_expect(plain_same(cells[0].bits, payload_of("101").bits));
}
