-- Final capacity tests that fail with net load uncertainty (less diversity benefit) in the requirement and pass without,
-- for the 15 months up to the period's last day. The adder caused these failures in intervals_in_force, and would
-- have added them in the others. added_alone leaves out intervals that also failed the flexibility test.
-- failing_without counts intervals that fail flexibility, or capacity without the adder.
-- keys: area, month, direction
-- needs: rse_inputs(load_mw, uncertainty_up_mw|uncertainty_down_mw)
with retested as (
  select
    area,
    month,
    direction,
    calendar.capacity_uncertainty as in_force,
    coalesce(flexibility_failed, false) as fails_flexibility,
    without_uncertainty_mw > available_mw as fails_without,
    without_uncertainty_mw + uncertainty_mw - diversity_mw > available_mw as fails_with
  from recomputed_tests
  join calendar using (interval_start)
  left join failed_intervals using (area, interval_start, direction)
  where run = 'T-40' and test = 'capacity' and in_history(interval_start)
    and trade_date >= (select trend_first_day from report_period)
)
select
  area,
  month,
  direction,
  count(*) as intervals,
  how_many(in_force) as intervals_in_force,
  how_many(fails_with and not fails_without) as added,
  how_many(fails_with and not fails_without and not fails_flexibility) as added_alone,
  how_many(fails_without or fails_flexibility) as failing_without
from retested
where fails_with is not null
group by all
