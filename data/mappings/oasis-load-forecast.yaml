# SLD_FCST: each market's load forecast.
extends: oasis
evidence: seen
table: forecasts
recognise: { reports: SLD_FCST, with: [TAC_AREA_NAME, EXECUTION_TYPE] }
aliases:
  TAC_AREA_NAME: [TAC_AREA_NAME, RESOURCE_NAME]
  # XML names the item in every row, but the market only in a header.
  EXECUTION_TYPE: DATA_ITEM
pass_over:
  - where: { EXECUTION_TYPE: [DAM, 2DA, 7DA, "SYS_FCST_*DA_MW"] }
    because: a day-ahead forecast, not a real-time one
  - where: { EXECUTION_TYPE: [ACTUAL, SYS_FCST_ACT_MW] }
    because: actual load, not a forecast
keep:
  EXECUTION_TYPE: [RTD, RTPD, SYS_FCST_5MIN_MW, SYS_FCST_15MIN_MW]
columns:
  area: TAC_AREA_NAME
  source:
    from: EXECUTION_TYPE
    translate: { SYS_FCST_5MIN_MW: RTD, SYS_FCST_15MIN_MW: FMM }
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  load_mw: VALUE
