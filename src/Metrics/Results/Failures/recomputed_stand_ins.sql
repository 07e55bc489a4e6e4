-- How many outcomes were recomputed because none was reported: of the final tests in the period and its 15-month
-- trend, and of the period's T-55 and T-40 tests of an hour's first interval.
-- keys: scope
-- works without: stand_in_outcomes
select
  'all areas' as scope,
  sum(intervals)::bigint as tests,
  sum(recomputed_intervals)::bigint as recomputed,
  (
    select count(*) from stand_in_outcomes
    where run <> 'T-75' and minute(interval_start) = 0 and in_period(interval_start)
  ) as recomputed_first_intervals
from daily_outcomes, report_period
where trade_date >= least(first_day, trend_first_day)
