-- The three five-minute intervals of each upward failure, over the history that trends cover. Base transfer, credit and
-- bid cap are RTD's where given, else FMM's; failing that, the credit is 0 and the cap is the setting default_bid_cap.
-- Where a published limit stands in, it too is RTD's where given. A price above the default cap shows that the market
-- may have raised its cap, which it does up to $2,000: that is highest_cap.
-- needs: markets[FMM](transfer_mw, base_transfer_mw) or markets[FMM](import_limit_mw) or markets[RTD](transfer_mw, base_transfer_mw)
with failure as (
  select *, interval_start + to_minutes(minutes) as five_minute_start
  from transfer_limits, range(0, 15, 5) as each_step (minutes)
  where direction = 'up' and in_history(interval_start)
),
rtd as (from failure_markets where market = 'RTD'),
fmm as (from failure_markets where market = 'FMM')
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
  rtd.infeasibility_mw,
  coalesce(rtd.assistance_credit_mw, failure.assistance_credit_mw) is not null as has_credit,
  coalesce(rtd.bid_cap, failure.bid_cap) is not null as has_cap,
  coalesce(rtd.bid_cap, failure.bid_cap,
    greatest(default_bid_cap, if(greatest(rtd.price, fmm.price) > default_bid_cap, 2000, 0))) as highest_cap
from failure
cross join method_settings
left join rtd on rtd.area = failure.area and rtd.interval_start = five_minute_start
left join fmm on fmm.area = failure.area and fmm.interval_start = failure.interval_start
