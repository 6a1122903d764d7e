/* Which keys `info` has. */
#include "cli/run.h"

#define DOWNLINK "'ra_type':0,'rb_assignment':65536,'tpc':1,'harq_process':0,'tb1_ndi':0,'tb2_ndi':1,'tb1_rv':0,"
#define ONE_BLOCK DOWNLINK "'tb1_mcs':10,'tb2_mcs':0,'tb2_rv':1"
#define TWO_BLOCKS DOWNLINK "'tb1_mcs':10,'tb2_mcs':0,'tb2_rv':0"
#define FORMAT_0(members) DCI("'msg':{'ndi':0,'tpc':0,'cyclic_shift':0,'ra_type':0," members "}")
#define FORMAT_4(members)                                                                                              \
    DCI("'msg':{'tpc':0,'cyclic_shift':0,'csi_request':0,'srs_request':0,'ra_type':0,'tb1_ndi':0,'tb2_ndi':0,"         \
        "'precoding_info':0," members "}")

Test(info, precoding_follows_the_enabled_codewords, .description = "REQ-PRECODING")
{
    run(0, "encode --format 2 --n-rb-dl 50 --ports 2",
        DCI("'msg':{" ONE_BLOCK ",'swap':0,'precoding_info':0}")
            DCI("'msg':{" ONE_BLOCK ",'swap':0,'precoding_info':5}")
                DCI("'msg':{" TWO_BLOCKS ",'swap':0,'precoding_info':0}")
                    DCI("'msg':{" TWO_BLOCKS ",'swap':0,'precoding_info':5}"));
    expect_column("info.precoding", "['tx_diversity','reported_pmi_column_1','tpmi','reserved']");
    expect_column("info.layers", "[2,1,2,null]");
    expect_column("info.tpmi", "[null,null,1,null]");
    expect_column("info.tb_enabled", "[[true,false],[true,false],[true,true],[true,true]]");
    expect_member(0, "info.tbs", "[456,0]");
    expect_member(0, "info.modulation_order", "[4,0]");
}

Test(info, format_2c_gives_its_ports, .description = "REQ-ANTENNA-PORTS")
{
    run(0, "encode --format 2C --n-rb-dl 50",
        DCI("'msg':{" ONE_BLOCK ",'antenna_ports':3}") DCI("'msg':{" ONE_BLOCK ",'antenna_ports':5}")
            DCI("'msg':{" ONE_BLOCK ",'antenna_ports':7}"));
    expect_column("info.antenna_ports", "[[8],[7,8,9],null]");
    expect_column("info.n_scid", "[1,0,null]");
    expect_column("info.layers", "[1,3,null]");
    expect_column("info.retransmission_only", "[null,true,null]");
}

Test(info, format_4_needs_its_allocation_to_tell_its_blocks, .description = "REQ-TB-DISABLE-UL")
{
    run(0, "encode --format 4 --n-rb-dl 50",
        FORMAT_4("'rb_assignment':0,'tb1_mcs':0,'tb2_mcs':28") FORMAT_4("'rb_assignment':50,'tb1_mcs':0,'tb2_mcs':28")
            FORMAT_4("'rb_assignment':2000,'tb1_mcs':0,'tb2_mcs':28"));
    expect_column("info.tb_enabled", "[[true,false],[false,true],null]");
    expect_column("info.tbs", "[[16,0],[0,1480],null]");
    expect_member(2, "info", "{'purpose':'uplink_grant'}");
}

Test(info, a_retransmission_has_no_size, .description = "REQ-TB-CSI-ONLY")
{
    run(0, "encode --format 0 --n-rb-dl 50",
        FORMAT_0("'hopping':0,'rb_assignment':0,'mcs':29,'csi_request':0")
            FORMAT_0("'hopping':0,'rb_assignment':0,'mcs':29,'csi_request':1"));
    expect_column("info.tbs", "[null,null]");
    expect_column("info.modulation_order", "[null,[2]]");
    expect_column("info.csi_only", "[null,true]");
}

Test(info, a_ue_without_64qam_sends_16qam, .description = "REQ-TB-MCS")
{
    run(0, "encode --format 0 --n-rb-dl 50 --no-ul-64qam",
        FORMAT_0("'hopping':0,'rb_assignment':0,'mcs':25,'csi_request':0"));
    expect_member(0, "info.modulation_order", "[4]");
}

/* TS 36.213 8.4.1: the first slot is at the start that was sent. At 25 RB with offset 4, half the band is 10 PRBs. */
Test(info, hopping_prbs_need_the_offset, .description = "REQ-RA-HOPPING")
{
    const char *grant = FORMAT_0("'hopping':1,'rb_assignment':3,'mcs':0,'csi_request':0");
    run(0, "encode --format 0 --n-rb-dl 25", grant);
    expect_member(0, "info.prbs", NULL);
    expect_member(0, "info.n_prb", "1");
    expect_member(0, "info.vrbs", "[3]");
    run(0, "encode --format 0 --n-rb-dl 25 --hopping-offset 4", grant);
    expect_member(0, "info.prbs", "[3]");
    expect_member(0, "info.prbs_slot1", "[13]");
}

Test(info, a_distributed_allocation_has_both_slots, .description = "REQ-RA-DISTRIBUTED")
{
    run(0, "encode --format 1A --n-rb-dl 100",
        DCI("'msg':{'distributed':1,'rb_assignment':4097,'mcs':0,'harq_process':0,'ndi':0,'rv':0,'tpc':0}"));
    expect_member(0, "info.allocation", "'gap_2'");
    expect_member(0, "info.prbs", "[8]");
    expect_member(0, "info.prbs_slot1", "[24]");
}
