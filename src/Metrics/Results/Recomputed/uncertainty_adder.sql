-- Final capacity tests that fail with net load uncertainty (minus the diversity benefit) in the requirement and pass
-- without it, for the 15 months up to the period's last day. An invalid failure that counts as a pass does so here too.
-- added_alone is empty if one of those intervals has no flexibility result.
-- keys: area, month, direction
-- needs: rse_inputs(load_mw, uncertainty_up_mw|uncertainty_down_mw)
-- works without: reported_outcomes, test_outcomes
with invalid_failures as (
  select area, interval_start, direction, true as is_invalid
  from reported_outcomes
  where is_final(run) and test = 'capacity' and reported_failed and not failed
),
flexibility as (
  select area, interval_start, direction, failed as fails_flexibility
  from test_outcomes
  where is_final(run) and test = 'flexibility'
),
retested as (
  select
    area,
    month,
    direction,
    calendar.capacity_uncertainty as in_force,
    fails_flexibility,
    is_invalid is null and without_uncertainty_mw > available_mw as fails_without,
    is_invalid is null and without_uncertainty_mw + uncertainty_mw - diversity_mw > available_mw as fails_with
  from recomputed_tests
  join calendar using (interval_start)
  left join flexibility using (area, interval_start, direction)
  left join invalid_failures using (area, interval_start, direction)
  where is_final(run) and test = 'capacity' and in_history(interval_start)
    and trade_date >= (select trend_first_day from report_period)
)
select
  area,
  month,
  direction,
  count(*) as intervals,
  how_many(in_force) as intervals_in_force,
  how_many(fails_with and not fails_without) as added,
  whole_sum((fails_with and not fails_without and not fails_flexibility)::integer)::bigint as added_alone,
  how_many(fails_without or fails_flexibility) as failing_without,
  percent_of(failing_without, count(*)) as failing_without_percent,
  percent_of(added_alone, count(*)) as added_alone_percent
from retested
where fails_with is not null
group by all
