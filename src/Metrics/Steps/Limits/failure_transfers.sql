-- Each failed interval with the FMM transfers that set its limit.
-- last_start is the interval before, or the last one before the hour if the setting last_transfer says so.
-- works without: opted_in_days
with failures as (
  select
    failed_intervals.*,
    if(last_transfer = 'before_hour', before_hour(interval_start), interval_start - interval 15 minute) as last_start,
    direction = 'up' and opted_in_days.area is not null as opted_in
  from failed_intervals
  join calendar using (interval_start)
  left join opted_in_days using (area, trade_date)
  cross join method_settings
),
fmm as (from failure_markets where market = 'FMM')
select
  failures.*,
  fmm.transfer_mw,
  fmm.base_transfer_mw,
  fmm.import_capacity_mw,
  fmm.assistance_credit_mw,
  fmm.bid_cap,
  earlier.transfer_mw as last_transfer_mw,
  fmm.import_limit_mw,
  fmm.export_limit_mw,
  earlier.conformance_mw as last_conformance_mw
from failures
left join fmm using (area, interval_start)
left join fmm as earlier on earlier.area = failures.area and earlier.interval_start = last_start
