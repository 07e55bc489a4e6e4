reads:
  rse_inputs: where is_final(run) and in_period(interval_start)
  intertie_uncertainty: where in_period(hour_start)
columns:
  average_up_mw: The mean upward adder.
  max_up_mw: The greatest upward adder.
  average_down_mw: The mean downward adder.
  max_down_mw: The greatest downward adder.
  given_average_up_mw: The mean upward adder given in rse_inputs.
  given_max_up_mw: The greatest upward adder given in rse_inputs.
  given_average_down_mw: The mean downward adder given in rse_inputs.
  given_max_down_mw: The greatest downward adder given in rse_inputs.
  formula_average_up_mw: The mean upward adder from the formula on intertie_schedules.
  formula_max_up_mw: The greatest upward adder from the formula on intertie_schedules.
  formula_average_down_mw: The mean downward adder from the formula on intertie_schedules.
  formula_max_down_mw: The greatest downward adder from the formula on intertie_schedules.
counts:
  given_intervals: Intervals with an upward adder given in rse_inputs.
  formula_intervals: Intervals with an upward adder from the formula on intertie_schedules.
  intervals_in_force: Intervals in which the adder was part of the capacity test.
