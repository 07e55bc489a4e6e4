# What the reports of transfers and limits share. It recognises no file, so it is only extended.
extends: oasis
table: markets
aliases:
  # XML names the market only in a header. Without one, the interval's length tells.
  MKT_TYPE: [EXECUTION_TYPE, MARKET_TYPE, MARKET_RUN_ID, MKT_TYPE, MARKET, (minutes)]
  EIM_XFER_MW: [EIM_XFER_MW, VALUE, MW]
columns:
  area: BAA_GRP_ID
  market: { from: MKT_TYPE, translate: { 5: RTD, 15: FMM } }
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
