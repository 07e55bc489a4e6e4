-- Final (T-40) outcomes counted by trade date: the reported ones, and those that stand in.
-- needs: reported_days or stand_in_outcomes
with counted as (
  select *, 0 as recomputed_intervals from reported_days
  union all
  select
    area, run, trade_date, test, direction,
    1, counts::integer, (counts and shortfall_mw is not null)::integer, if(counts, shortfall_mw, null), 1
  from (
    select *, failed and failure_counts(choices, invalid) as counts from stand_in_outcomes, method_settings as choices)
  join calendar using (interval_start)
)
select
  area,
  trade_date,
  strftime(trade_date, '%Y-%m') as month,
  test,
  direction,
  sum(intervals)::bigint as intervals,
  sum(failures)::bigint as failures,
  sum(recomputed_intervals)::bigint as recomputed_intervals,
  sum(sized_failures)::bigint as sized_failures,
  sum(total_shortfall_mw) as total_shortfall_mw
from counted, report_period
where is_final(run) and trade_date <= last_day
group by all
