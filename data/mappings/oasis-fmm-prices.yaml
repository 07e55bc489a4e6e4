# PRC_RTPD_LMP: fifteen-minute prices.
extends: oasis-rtd-prices
recognise: { reports: PRC_RTPD_LMP, with: [LMP_TYPE, NODE, RTPD] }
