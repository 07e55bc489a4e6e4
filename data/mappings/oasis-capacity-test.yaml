# WEIM_RSE_CAPACITY_TEST. Its header has not been seen: only BAA_GRP_ID, SNAPSHOT_INDICATOR, CURVE_DIRECTION and
# INSUFFICIENCY_AMOUNT come from the specification. The other names are likely ones, and each file must prove its
# signs, its pass or fail, and which of Over and Under is up.
extends: oasis
evidence: unseen
table: rse_tests
recognise:
  reports: [WEIM_RSE_CAPACITY_TEST, WEIM_RSE_CAPACITY_TEST_GRP]
  with: [SNAPSHOT_INDICATOR, BAA_GRP_ID]
  without: [RAMP_TYPE, RAMP_CAP]
aliases:
  DIRECTION: [DIRECTION, CURVE_DIRECTION, TEST_DIRECTION, RAMP_TYPE, CAPACITY_TYPE, TEST_TYPE]
  TEST_INDICATOR: [TEST_INDICATOR, TEST_STATUS, TEST_RESULT, STATUS, RESULT]
  REQUIREMENT_AMOUNT: [REQUIREMENT_AMOUNT, REQUIREMENT_MW, REQUIREMENT, REQUIRED_AMOUNT, REQUIRED_CAPACITY]
  CAPACITY_AMOUNT: [CAPACITY_AMOUNT, CAPACITY_MW, CAPACITY, BID_RANGE_CAPACITY, BID_CAPACITY, AVAILABLE_CAPACITY]
  DEMAND_FORECAST: [DEMAND_FORECAST, DEMAND_FORECAST_MW, LOAD_FORECAST, LOAD_FORECAST_MW]
  BASE_SCHEDULE: [BASE_SCHEDULE, BASE_SCHEDULE_MW, TOTAL_BASE_SCHEDULE]
items: { name: DATA_ITEM, value: VALUE }
columns:
  area: BAA_GRP_ID
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  quarter: TEST_NUMBER
  run: SNAPSHOT_INDICATOR
  test: { value: capacity }
  direction: { from: DIRECTION, translate: { DN: down, INC: up, DEC: down }, unproven: true }
  # TEST_INDICATOR is a verdict only in a file where it does not number the hour's tests.
  failed: [{ from: TEST_INDICATOR, unproven: true }, { from: TEST_STATUS, unproven: true }]
  shortfall_mw: { from: INSUFFICIENCY_AMOUNT, unproven: true }
  requirement_mw: { from: REQUIREMENT_AMOUNT, unproven: true }
  available_mw: { from: CAPACITY_AMOUNT, unproven: true }
  load_mw: DEMAND_FORECAST
  base_mw: BASE_SCHEDULE
