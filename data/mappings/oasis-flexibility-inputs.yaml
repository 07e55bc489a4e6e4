# ENE_EIM_FLEX_RAMP_INPUT: what the test was computed from. DIVERSITY_BENEFIT_UC is not stored: it is the uncertainty
# after the diversity benefit, and the table holds the two apart.
extends: oasis-flexibility-test
table: rse_inputs
columns:
  area: BAA_GRP_ID
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  quarter: TEST_NUMBER
  run: SNAPSHOT_INDICATOR
  ramp_up_mw: { from: RAMP_CAP, where: { RAMP_TYPE: UP } }
  ramp_down_mw: { from: RAMP_CAP, where: { RAMP_TYPE: DOWN }, unproven: true }
  credit_up_mw: { from: CREDIT, where: { RAMP_TYPE: UP }, unproven: true }
  credit_down_mw: { from: CREDIT, where: { RAMP_TYPE: DOWN }, unproven: true }
  import_capability_mw: { from: NET_IMPORT_CAPABILITY, where: { RAMP_TYPE: UP }, unproven: true }
  export_capability_mw: { from: NET_EXPORT_CAPABILITY, where: { RAMP_TYPE: DOWN }, unproven: true }
