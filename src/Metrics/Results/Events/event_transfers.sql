-- The focus area's net imports, import limit and FMM conformance for each five minutes of event days and sample days.
-- The limit is given only while one applied, or would have without an opt-in.
-- keys: area, interval_start
-- needs: markets(transfer_mw)
-- works without: upward_limits
with shown as (
  select *, quarter_hour(interval_start) as quarter_start from shown_intervals
),
quarters as (
  select
    interval_start as quarter_start,
    any_value(transfer_mw) filter (market = 'ADVISORY') as advisory_transfer_mw,
    any_value(transfer_mw) filter (market = 'FMM') as fmm_transfer_mw,
    any_value(conformance_mw) filter (market = 'FMM') as fmm_conformance_mw
  from market_demand
  semi join shown using (area, interval_start)
  group by interval_start
)
select
  shown.area,
  shown.interval_start,
  trade_date,
  advisory_transfer_mw,
  fmm_transfer_mw,
  rtd.transfer_mw as rtd_transfer_mw,
  case when is_imposed then limit_mw end as limit_mw,
  fmm_conformance_mw,
  case
    when capacity_failed and flexibility_failed then 'both'
    when capacity_failed then 'capacity'
    when flexibility_failed then 'flexibility'
  end as failed_test
from shown
left join quarters using (quarter_start)
left join (from market_demand where market = 'RTD') as rtd using (area, interval_start)
left join upward_limits on upward_limits.area = shown.area and upward_limits.interval_start = quarter_start
