# What the OASIS reports share. It names no table, so it is only extended.
extends: caiso-areas
time_zone: UTC
aliases:
  INTERVAL_START_GMT: [INTERVALSTARTTIME_GMT, INTERVAL_START_TIME_GMT, INTERVAL_START_GMT, Interval Start]
  INTERVAL_END_GMT: [INTERVALENDTIME_GMT, INTERVAL_END_TIME_GMT, INTERVAL_END_GMT, Interval End]
  # These are held against the start, and stand in for it in a file that was cut down.
  trade_date: OPR_DT
  hour_ending: OPR_HR
  interval: OPR_INTERVAL
  BAA_GRP_ID: [BAA_GRP_ID, BAA_ID, BAA_GROUP_ID, BAA, BALANCING_AUTHORITY_AREA_ID, RESOURCE_NAME]
  MKT_TYPE: [MARKET_TYPE, MARKET_RUN_ID, MKT_TYPE, MARKET]
  DATA_ITEM: [DATA_ITEM, XML_DATA_ITEM]
  VALUE: [VALUE, MW]
  TEST_NUMBER: TEST_INDICATOR
  TEST_STATUS: [TEST_STATUS, TEST_RESULT, STATUS, RESULT]
