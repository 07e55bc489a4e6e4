# ENE_EIM_TRANSFER: each area's net transfer. OASIS counts an export as positive.
extends: oasis
evidence: spec
table: markets
recognise: { reports: ENE_EIM_TRANSFER, with: [BAA_GRP_ID, EIM_XFER_MW], without: [LIMIT_TYPE, TIE_NAME, DIRECTION] }
aliases:
  EIM_XFER_MW: [EIM_XFER_MW, VALUE, MW]
pass_over:
  - where: { BAA_GRP_ID: "*_*" }
    because: a group of areas
columns:
  area: BAA_GRP_ID
  market: MKT_TYPE
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  transfer_mw: { from: EIM_XFER_MW, scale: -1 }
