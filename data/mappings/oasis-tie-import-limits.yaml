# ENE_EIM_TRANSFER_LIMITS_TIE: the limit between two areas, as the importer reports it. The table has no market, and
# takes the fifteen-minute one.
extends: oasis-import-capacity
table: ties
keep: { DIRECTION: [I, IMPORT], MKT_TYPE: [RTPD, FMM, 15] }
sum: { over: TIE_NAME }
columns:
  from_area: TO_BAA
  to_area: BAA_GRP_ID
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  limit_mw: { from: VALUE, unproven: true }
