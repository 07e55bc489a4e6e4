-- The net imports that the focus area bought in FMM and that RTD took back, and an estimate of what that cost: they are
-- paid for at the area's FMM price and sold back at its RTD price. HASP's transfers are never settled. Five minutes in
-- which RTD imported more are not set against it. The cost covers the intervals that have both prices.
-- A price is near the cap from 99% of it. FMM's such prices can drive a cost, and RTD's a gain.
-- keys: area
-- needs: markets[FMM](transfer_mw)
-- needs: markets[RTD](transfer_mw)
with paired as (
  select
    rtd.area,
    greatest(0, fmm.transfer_mw) - greatest(0, rtd.transfer_mw) as mw,
    if(mw > 0, fmm.price - rtd.price, null) as spread,
    fmm.price >= 0.99 * coalesce(fmm.bid_cap, default_bid_cap) as is_fmm_near_cap,
    rtd.price >= 0.99 * coalesce(rtd.bid_cap, fmm.bid_cap, default_bid_cap) as is_rtd_near_cap
  from markets as rtd
  join markets as fmm
    on fmm.area = rtd.area and fmm.market = 'FMM' and fmm.interval_start = quarter_hour(rtd.interval_start)
  cross join method_settings
  where rtd.area = (select area from focus_area) and rtd.market = 'RTD' and in_period(rtd.interval_start)
    and fmm.transfer_mw is not null and rtd.transfer_mw is not null
),
judged as (
  select
    *, spread is not null and if(sum(mw::decimal(38, 6) * spread) over () < 0, is_rtd_near_cap, is_fmm_near_cap)
      as is_near_cap
  from paired
)
select
  area,
  count(*) as intervals,
  how_many(mw > 0) as bought_back_intervals,
  sum(greatest(0, mw)) / 12 as bought_back_mwh,
  count(spread) as priced_intervals,
  sum(mw::decimal(38, 6) * spread) / 12 as cost,
  ratio(sum(mw::decimal(38, 6) * spread), sum(mw) filter (spread is not null)) as cost_per_mwh,
  exact(median(spread::double)) as median_spread_per_mwh,
  how_many(is_near_cap) as near_cap_intervals,
  sum(mw::decimal(38, 6) * if(is_near_cap, spread, 0 * spread)) / 12 as near_cap_cost,
  coalesce(percent_of(near_cap_cost, cost) >= 25, false) as rests_on_cap
from judged
group by area
