-- The interval whose capacity the study breaks down: the focus area's highest load on a sample day, among the intervals
-- with resources if there are any.
-- keys: interval_start
-- needs: forecasts or markets or rse_inputs
-- works without: market_demand, capacity_breakdown
select interval_start, trade_date
from (
  select area, interval_start, load_mw from market_demand where market <> 'RTD'
  union all select area, interval_start, load_mw from rse_inputs where in_period(interval_start)
)
join shown_intervals using (area, interval_start)
where trade_date in (select trade_date from sample_days)
order by interval_start in (select interval_start from capacity_breakdown) desc, load_mw desc nulls last, interval_start
limit 1
