# ENE_EIM_TRANSFER_LIMITS_TIE: the same limit as the exporter reports it, for where the importer does not.
extends: oasis-tie-import-limits
fallback: true
keep: { DIRECTION: [E, EXPORT], MKT_TYPE: [RTPD, FMM, 15] }
columns:
  from_area: BAA_GRP_ID
  to_area: TO_BAA
