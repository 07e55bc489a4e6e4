-- The focus area's quantities whose distributions the study shows, over the 15 months up to the period's last day, or
-- the period if that is longer. demand change is RTD minus HASP, in which an adder counts only where both have it, and
-- import capability is that of the final flexibility test.
-- needs: markets(transfer_mw|conformance_mw) or forecasts[RTD](load_mw) or rse_inputs(import_capability_mw)
with cleared as (
  from markets
  where area = (select area from focus_area) and market in ('HASP', 'FMM', 'RTD') and in_study_trend(interval_start)
),
demanded as (
  select area, market, interval_start, load_mw, conformance_mw, pump_load_mw, loss_adjustment_mw
  from (select * rename (source as market) from forecasts)
  left join cleared using (area, market, interval_start)
  where area = (select area from focus_area) and market in ('HASP', 'RTD') and in_study_trend(interval_start)
),
observed (area, quantity, market, interval_start, value_mw) as (
  select area, 'transfer', market, interval_start, transfer_mw from cleared
  union all
  select area, 'conformance', market, interval_start, conformance_mw from cleared
  union all
  select rtd.area, 'demand change', 'HASP-RTD', rtd.interval_start, exact(demand_of(
    rtd.load_mw - hasp.load_mw, rtd.conformance_mw - hasp.conformance_mw, rtd.pump_load_mw - hasp.pump_load_mw,
    rtd.loss_adjustment_mw - hasp.loss_adjustment_mw))
  from demanded as rtd
  join demanded as hasp on hasp.market = 'HASP' and hasp.interval_start = quarter_hour(rtd.interval_start)
  where rtd.market = 'RTD'
  union all
  select area, 'import capability', 'RSE', interval_start, import_capability_mw
  from rse_inputs
  where area = (select area from focus_area) and is_final(run) and in_study_trend(interval_start)
)
select area, quantity, market, interval_start, month, year(trade_date) as year, clock_hour + 1 as hour_ending, value_mw
from observed
join calendar using (interval_start)
where value_mw is not null
