/* TS 36.212 Tables 5.3.3.1.5-4 and -5, and Table 5.3.3.1.3A-2. */
#include <verilte/csi.h>
#include <verilte/tracker.h>

/* With 2 ports a column of a rank 2 precoder, times the root of 2, is a precoder for one layer. */
/*@ requires 0 <= column <= 1;
    assigns \nothing; */
static vl_precoder column_of(vl_precoder whole, int32_t column)
{
    vl_precoder part = whole;
    part.layers = 1;
    part.norm_sq = whole.norm_sq / 2;
    part.phase[0][0] = whole.phase[0][column];
    part.phase[1][0] = whole.phase[1][column];
    part.phase[0][1] = VL_PHASE_ZERO_ENTRY;
    part.phase[1][1] = VL_PHASE_ZERO_ENTRY;
    return part;
}

vl_status vl_confirmed_precoder(const vl_csi_info *report, vl_precoding precoding, uint8_t prb, vl_precoder *precoder)
{
    const uint8_t index = vl_csi_index_at(report, prb);
    if (index == VL_CSI_NONE) {
        return VL_NOT_IN_REPORT;
    }
    const bool second = precoding.scheme == VL_PRECODING_REPORTED_PMI_COLUMN_2;
    const bool by_column = second || precoding.scheme == VL_PRECODING_REPORTED_PMI_COLUMN_1;
    const bool takes_column = by_column && report->ports == 2 && report->rank == 2;
    const bool takes_whole =
        (by_column || precoding.scheme == VL_PRECODING_REPORTED_PMI) && report->rank == precoding.layers;
    vl_precoder whole;
    if ((!takes_column && !takes_whole) || vl_downlink_precoder(report->ports, report->rank, index, &whole) != VL_OK) {
        return VL_NO_SUCH_PRECODING;
    }
    if (takes_column) {
        whole = column_of(whole, second ? 1 : 0);
    }
    *precoder = whole;
    return VL_OK;
}
