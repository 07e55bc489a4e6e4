-- The focus area's final tests with and without its conformance. With it, the test is recomputed from its inputs.
-- Without it, the margin moves by the difference between the model's two runs, which cancels the model's own error. A
-- test has no row if one of its terms or runs is unknown.
-- keys: area, interval_start, test, direction
-- works without: test_outcomes
select
  test_effects.*,
  hourly_effect_mw + ramp_effect_mw + discount_effect_mw + undersupply_effect_mw as effect_mw,
  margin_mw - effect_mw as margin_without_mw,
  margin_mw < 0 as failed_with,
  margin_without_mw < 0 as failed_without,
  -- A failure with room to spare only repeats the other test's.
  coalesce(reported.failed <> failed_with and had_room is not true or had_room and failed_with, false)
    as is_unlike_reported
from test_effects
left join (from test_outcomes where is_final(run) and in_period(interval_start)) as reported
  using (area, interval_start, test, direction)
where effect_mw is not null
