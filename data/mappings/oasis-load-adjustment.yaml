# LOAD_ADJUSTMENT: load conformance. Its header has not been seen, nor whether an interval with no adjustment
# has a row.
extends: oasis
evidence: unseen
note: A positive adjustment is taken to raise demand.
table: markets
recognise:
  reports: [LOAD_ADJUSTMENT, HASP_LOAD_ADJUSTMENT_GRP, RTPD_LOAD_ADJUSTMENT_GRP, RTD_LOAD_ADJUSTMENT_GRP]
  with: [ADJUSTMENT_MW, REASON]
aliases:
  ADJUSTMENT_MW: [ADJUSTMENT_MW, LOAD_ADJUSTMENT_MW, LOAD_ADJ_MW]
items: { name: DATA_ITEM, value: VALUE }
unlisted: infer
columns:
  area: BAA_GRP_ID
  market: MKT_TYPE
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  conformance_mw: ADJUSTMENT_MW
  reason: REASON
