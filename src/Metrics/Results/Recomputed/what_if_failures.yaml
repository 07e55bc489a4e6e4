reads:
  what_if_tests: where failed_after is not null
columns:
  scenario: What is counted in the load, which is conformance, pump_load or demand_response.
counts:
  failures_before: Recomputed tests that fail as they are.
  failures_after: Recomputed tests that fail in the scenario.
  added: Tests that pass as they are and fail in the scenario.
  removed: Tests that fail as they are and pass in the scenario.
  newly_limited: Added failures in intervals that the area had passed altogether.
