# ENE_EIM_TRANSFER_LIMITS_TIE: an area's import capacity is the sum of its own import limits over its ties.
extends: oasis-markets
evidence: spec
recognise: { reports: ENE_EIM_TRANSFER_LIMITS_TIE, with: [TIE_NAME, DIRECTION, ENE_EIM_TRANSFER_LIMITS_TIE] }
aliases:
  BAA_GRP_ID: [BAA_GRP_ID, BAA_ID, FROM_BAA]
keep: { DIRECTION: [I, IMPORT] }
sum: { over: [TIE_NAME, TO_BAA] }
columns:
  import_capacity_mw: { from: VALUE, unproven: true }
