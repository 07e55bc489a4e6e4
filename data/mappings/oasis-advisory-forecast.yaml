# SLD_ADV_FCST: the fifteen-minute market's advisory load forecast. Some files give only each interval's end.
# Of the runs that forecast an interval, the last before the binding one counts.
extends: oasis
evidence: rows
table: forecasts
recognise: { reports: SLD_ADV_FCST, with: [BAA_GRP_ID, SYS_ADV_FCST_MW] }
aliases:
  SYS_ADV_FCST_MW: [SYS_ADV_FCST_MW, VALUE, MW]
  MKT_TYPE: [EXECUTION_TYPE, MARKET_TYPE, MARKET_RUN_ID, MKT_TYPE, MARKET, (minutes)]
keep:
  MKT_TYPE: [RTPD, FMM, 15]
vintage: { minutes_before: 1, of: interval }
columns:
  area: BAA_GRP_ID
  source: { value: ADVISORY }
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  published: MKT_RUN_START_TIME_GMT
  load_mw: SYS_ADV_FCST_MW
