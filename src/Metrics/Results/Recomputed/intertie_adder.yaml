reads:
  rse_inputs: where is_final(run) and in_period(interval_start)
  intertie_uncertainty: where in_period(hour_start)
columns:
  average_up_mw: The mean upward adder.
  max_up_mw: The greatest upward adder.
  average_down_mw: The mean downward adder.
  max_down_mw: The greatest downward adder.
counts:
  intervals_in_force: Intervals in which the adder was part of the capacity test.
