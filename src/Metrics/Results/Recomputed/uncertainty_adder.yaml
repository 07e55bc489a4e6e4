reads:
  recomputed_tests: where is_final(run) and test = 'capacity' and in_history(interval_start)
  test_outcomes: where is_final(run) and test = 'flexibility' and in_history(interval_start)
  reported_outcomes: where is_final(run) and test = 'capacity' and invalid and in_history(interval_start)
columns:
  failing_without_percent: The share of intervals that fail flexibility, or capacity without the adder.
  added_alone_percent: The share of intervals that fail only because of the adder.
counts:
  intervals: Final capacity tests that could be recomputed.
  intervals_in_force: Recomputed tests in which the adder was part of the requirement.
  added: Capacity tests that fail with the uncertainty adder and pass without.
  added_alone: Capacity tests that fail only with the adder, in intervals that passed the flexibility test.
  failing_without: Intervals that fail flexibility, or capacity without the adder.
