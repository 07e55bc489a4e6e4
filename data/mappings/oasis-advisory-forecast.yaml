# SLD_ADV_FCST: the fifteen-minute market's advisory load forecast. Some files give only each interval's end.
extends: oasis
evidence: reported
table: forecasts
recognise: { reports: SLD_ADV_FCST, with: [BAA_GRP_ID, SYS_ADV_FCST_MW] }
aliases:
  SYS_ADV_FCST_MW: [SYS_ADV_FCST_MW, VALUE, MW]
pass_over:
  - where: { BAA_GRP_ID: "*_*" }
    because: a group of areas
keep:
  MKT_TYPE: [RTPD, FMM]
columns:
  area: { from: BAA_GRP_ID, translate: { CAISO: CISO, CA ISO-TAC: CISO } }
  source: { value: ADVISORY }
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  load_mw: SYS_ADV_FCST_MW
