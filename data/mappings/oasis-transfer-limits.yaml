# ENE_EIM_TRANSFER_LIMITS: each area's total import capacity.
extends: oasis
evidence: spec
table: markets
recognise: { reports: ENE_EIM_TRANSFER_LIMITS, with: [BAA_GRP_ID, LIMIT_TYPE] }
aliases:
  EIM_XFER_MW: [EIM_XFER_MW, VALUE, MW]
pass_over:
  - where: { BAA_GRP_ID: "*_*" }
    because: a group of areas
  - where: { LIMIT_TYPE: EXPORT }
    because: an export limit, which no report uses
columns:
  area: BAA_GRP_ID
  market: MKT_TYPE
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  import_capacity_mw: { from: EIM_XFER_MW, where: { LIMIT_TYPE: IMPORT } }
