# LOAD_ADJUSTMENT: load conformance. Its header has not been seen.
extends: oasis
evidence: unseen
note: A positive adjustment is taken to raise demand.
table: markets
recognise: { reports: LOAD_ADJUSTMENT, with: [ADJUSTMENT_MW, REASON] }
aliases:
  ADJUSTMENT_MW: [ADJUSTMENT_MW, LOAD_ADJUSTMENT_MW, LOAD_ADJ_MW]
items: { name: DATA_ITEM, value: VALUE }
pass_over:
  - where: { BAA_GRP_ID: "*_*" }
    because: a group of areas
columns:
  area: BAA_GRP_ID
  market: MKT_TYPE
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  conformance_mw: ADJUSTMENT_MW
