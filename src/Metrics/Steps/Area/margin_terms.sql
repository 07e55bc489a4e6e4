-- The signed terms that add up to a final test's margin, capability minus requirement. It holds the tests in which
-- every term is known, at those Pacific times of day at which that area failed that test in that direction in the
-- period. It covers the period, extended backward to 28 trade dates if that is shorter.
-- An invalid failure is no usual pass, so it is left out. Reports of release 1.x keep it.
-- stored: for the run
with slots as (
  select distinct area, test, direction, clock_hour, interval_of_hour
  from final_failures
  join calendar using (interval_start)
  where in_period(interval_start)
),
wanted as (
  select area, interval_start, test, direction, clock_hour, interval_of_hour
  from slots
  join calendar using (clock_hour, interval_of_hour)
  anti join (from invalid_tests, report_period, method_settings where invalid_failures = 'pass' and not is_release_1)
    using (area, interval_start, test, direction)
  where in_usual_period(interval_start) and interval_start = quarter_hour(interval_start)
),
tests as (
  select
    wanted.*,
    outcomes.failed,
    if(test = 'capacity',
      [bid_range_mw, -imbalance_mw, imbalance_mw - requirement_mw],
      [ramp_mw, -load_change_mw, -uncertainty_mw, discount_mw, -if(flexibility_undersupply, undersupply_mw, 0)]
    ) as terms
  from wanted
  join (from recomputed_tests where is_final(run) and in_usual_period(interval_start))
    using (area, interval_start, test, direction)
  join (from test_outcomes where is_final(run) and in_usual_period(interval_start)) as outcomes
    using (area, interval_start, test, direction)
  where requirement_mw - available_mw is not null
)
select tests.* exclude (terms), position, term, exact(terms[position]) as margin_mw
from tests
join cause_terms using (test)
