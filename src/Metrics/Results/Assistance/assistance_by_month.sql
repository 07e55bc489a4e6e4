-- Assistance in each of the 15 months up to the period's last day in which an area had opted in. A value is empty if
-- any five minutes that it needs is unknown, or if the area has no upward test on those days.
-- keys: area, month
select
  area,
  strftime(trade_date, '%Y-%m') as month,
  count(*) as days_opted_in,
  case when sum(tested_intervals) > 0 then sum(failure_intervals)::bigint end as failure_intervals,
  case when sum(tested_intervals) > 0 then whole_sum(summed_mw) / 12 end as added_mwh,
  case when sum(tested_intervals) > 0 then whole_sum(hourly_cost) / 12 end as cost,
  cost / 1000 as cost_thousands,
  sum(tested_intervals) < 0.99 * sum(day_intervals) as is_partial,
  not bool_and(is_exact) as is_inexact,
  sum(untested_intervals)::bigint as untested_intervals
from assisted_days, report_period
where trade_date >= trend_first_day
group by all
