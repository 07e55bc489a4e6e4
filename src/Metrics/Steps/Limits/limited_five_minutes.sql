-- The three five-minute intervals of each upward failure, over the history that trends cover. Base transfer, credit and
-- bid cap are RTD's where given, else FMM's; failing that, the credit is 0 and the cap is the setting default_bid_cap.
-- Where a published limit stands in, it too is RTD's where given.
-- needs: markets[FMM](transfer_mw, base_transfer_mw) or markets[FMM](import_limit_mw)
with failure as (
  select *, interval_start + to_minutes(minutes) as five_minute_start
  from transfer_limits, range(0, 15, 5) as each_step (minutes)
  where direction = 'up' and in_history(interval_start)
),
rtd as (from failure_markets where market = 'RTD')
select
  failure.area,
  five_minute_start as interval_start,
  opted_in,
  is_imposed_limit(limit_source) as is_imposed,
  coalesce(case when limit_source = 'by_published_limit' then rtd.import_limit_mw end, limit_mw) as limit_mw,
  shortfall_mw,
  rtd.transfer_mw,
  coalesce(rtd.base_transfer_mw, failure.base_transfer_mw) as base_transfer_mw,
  coalesce(rtd.assistance_credit_mw, failure.assistance_credit_mw, 0) as credit_mw,
  coalesce(rtd.bid_cap, failure.bid_cap, default_bid_cap) as bid_cap,
  rtd.infeasibility_mw
from failure
cross join method_settings
left join rtd on rtd.area = failure.area and rtd.interval_start = five_minute_start
