# ENE_EIM_FLEX_RAMP_INPUT: the test's results. The names come from the specification, but the header has not been
# seen, so each file must prove its signs and its pass or fail.
extends: oasis
evidence: unseen
table: rse_tests
recognise:
  reports: [ENE_EIM_FLEX_RAMP_INPUT, ENE_EIM_FLEX_RAMP_INPUT_GRP]
  with: [SNAPSHOT_INDICATOR, BAA_ID, RAMP_TYPE]
aliases:
  REQUIREMENT_AMOUNT: [REQUIREMENT_AMOUNT, FLEX_RAMP_REQ_MW]
items: { name: DATA_ITEM, value: VALUE }
columns:
  area: BAA_GRP_ID
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  quarter: TEST_NUMBER
  run: SNAPSHOT_INDICATOR
  test: { value: flexibility }
  direction: RAMP_TYPE
  # TEST_INDICATOR is a verdict only in a file where it does not number the hour's tests.
  failed: [{ from: TEST_INDICATOR, unproven: true }, { from: TEST_STATUS, unproven: true }]
  shortfall_mw: { from: INSUFFICIENCY_AMOUNT, unproven: true }
  requirement_mw: { from: REQUIREMENT_AMOUNT, unproven: true }
  available_mw: { from: RAMP_CAP, unproven: true }
  uncertainty_mw: DIVERSITY_BENEFIT_UC
