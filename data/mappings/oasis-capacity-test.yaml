# WEIM_RSE_CAPACITY_TEST. Its header has not been seen: only BAA_GRP_ID, SNAPSHOT_INDICATOR and INSUFFICIENCY_AMOUNT
# come from the specification. The other names are likely ones, and each file must prove its sign and its pass or fail.
extends: oasis
evidence: unseen
table: rse_tests
recognise:
  reports: [WEIM_RSE_CAPACITY_TEST, WEIM_RSE_CAPACITY_TEST_GRP]
  with: [SNAPSHOT_INDICATOR, BAA_GRP_ID]
  without: [RAMP_TYPE, RAMP_CAP]
aliases:
  DIRECTION: [DIRECTION, TEST_DIRECTION, RAMP_TYPE, CAPACITY_TYPE, TEST_TYPE]
  TEST_INDICATOR: [TEST_INDICATOR, TEST_STATUS, TEST_RESULT, STATUS, RESULT]
  REQUIREMENT_AMOUNT: [REQUIREMENT_AMOUNT, REQUIREMENT_MW, REQUIREMENT, REQUIRED_AMOUNT, REQUIRED_CAPACITY]
  CAPACITY_AMOUNT: [CAPACITY_AMOUNT, CAPACITY_MW, CAPACITY, BID_RANGE_CAPACITY, BID_CAPACITY, AVAILABLE_CAPACITY]
items: { name: DATA_ITEM, value: VALUE }
pass_over:
  - where: { BAA_GRP_ID: "*_*" }
    because: a group of areas
columns:
  area: BAA_GRP_ID
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  run: SNAPSHOT_INDICATOR
  test: { value: capacity }
  direction: DIRECTION
  failed: { from: TEST_INDICATOR, unproven: true }
  shortfall_mw: { from: INSUFFICIENCY_AMOUNT, unproven: true }
  requirement_mw: REQUIREMENT_AMOUNT
  available_mw: { from: CAPACITY_AMOUNT, unproven: true }
