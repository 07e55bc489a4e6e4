-- The interval whose capacity the study breaks down: the focus area's highest load on a sample day, among the intervals
-- with resources if there are any. The amounts are the totals of capacity_breakdown over all fuels.
-- keys: interval_start
-- needs: forecasts or markets or rse_inputs
-- works without: market_demand, capacity_breakdown
with totals as (
  select
    interval_start, whole_sum(reachable_mw + out_of_reach_mw) as bid_range_mw,
    whole_sum(out_of_reach_mw) as out_of_reach_mw, whole_sum(ramp_mw) as ramp_mw
  from capacity_breakdown
  group by all
)
select interval_start, trade_date, bid_range_mw, out_of_reach_mw, ramp_mw
from (
  select area, interval_start, load_mw from market_demand where market <> 'RTD'
  union all select area, interval_start, load_mw from rse_inputs where in_period(interval_start)
)
join shown_intervals using (area, interval_start)
left join totals using (interval_start)
where trade_date in (select trade_date from sample_days)
order by totals.interval_start is null, load_mw desc nulls last, interval_start
limit 1
