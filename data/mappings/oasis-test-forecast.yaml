# SLD_SF_EVAL_DMD_FCST: the test's own load forecast, in up to 30 vintages and with no end column.
extends: oasis
evidence: rows
note: Each interval takes the last forecast published by T-55. An hourly one stands in for a missing quarter.
table: forecasts
recognise: { reports: SLD_SF_EVAL_DMD_FCST, with: [FCST_PUBLICATION_GMT, GRANULARITY] }
fallback: true
aliases:
  FCST_MW: [FCST_MW, VALUE, MW]
# A forecast of unknown age may have come after the test.
keep: { FCST_PUBLICATION_GMT: "?*" }
vintage: { minutes_before: 55, of: hour }
columns:
  area: BAA_GRP_ID
  source: { value: RSE }
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  interval_minutes: { from: GRANULARITY, translate: { HOURLY: 60, 15MIN: 15 } }
  published: FCST_PUBLICATION_GMT
  load_mw: FCST_MW
