/* Uplink allocation type 1. TS 36.213 8.1.2. [REQ-RA-CLUSTERS] */
#ifndef VL_DCI_CLUSTERS_H
#define VL_DCI_CLUSTERS_H

#include <stdint.h>

/* Four places: the first cluster's start and end, and then the second's. An end lies just past its cluster. */
typedef struct {
    int32_t at[4];
} vl_edges;

/*@ requires Bandwidth(n);
    assigns \nothing;
    ensures \result == ClusterCount(n) && 0 <= \result <= 23751; */
int32_t vl_cluster_count(int32_t n);

/* The edges in resource blocks. */
/*@ requires Bandwidth(n) && 0 <= index < ClusterCount(n);
    assigns \nothing;
    ensures \result.at[0] == EdgeRb(n, index, 0) && \result.at[1] == EdgeRb(n, index, 1);
    ensures \result.at[2] == EdgeRb(n, index, 2) && \result.at[3] == EdgeRb(n, index, 3);
    ensures 0 <= \result.at[0] < \result.at[1] < \result.at[2] < \result.at[3] <= n; */
vl_edges vl_cluster_edges(int32_t n, int32_t index);

/* The index of the clusters whose edges are these, rounded up to whole groups; -1 if there is none. */
/*@ requires Bandwidth(n) && \forall integer i; 0 <= i < 4 ==> 0 <= rbs.at[i] <= VL_MAX_BITS;
    assigns \nothing; */
int32_t vl_cluster_candidate(int32_t n, vl_edges rbs);

#endif
