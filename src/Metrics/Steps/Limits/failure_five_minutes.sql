-- The three five-minute intervals of each upward failure. Base transfer, credit and bid cap are RTD's where given,
-- else FMM's; failing that, the credit is 0 and the cap is the setting default_bid_cap.
-- Where a published limit stands in, it too is RTD's where given.
select
  failure.area,
  failure.interval_start + to_minutes(minutes) as interval_start,
  opted_in,
  is_imposed,
  coalesce(case when limit_source = 'by_published_limit' then rtd.import_limit_mw end, limit_mw) as limit_mw,
  shortfall_mw,
  rtd.transfer_mw,
  coalesce(rtd.base_transfer_mw, failure.base_transfer_mw) as base_transfer_mw,
  coalesce(rtd.assistance_credit_mw, failure.assistance_credit_mw, 0) as credit_mw,
  coalesce(rtd.bid_cap, failure.bid_cap, default_bid_cap) as bid_cap,
  rtd.infeasibility_mw
from upward_limits as failure
cross join range(0, 15, 5) as each_step (minutes)
cross join method_settings
left join (from markets where market = 'RTD' and in_period(interval_start)) as rtd
  on rtd.area = failure.area and rtd.interval_start = failure.interval_start + to_minutes(minutes)
