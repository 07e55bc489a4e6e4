-- The net imports that the focus area bought in FMM and that RTD took back, and an estimate of what that cost: they are
-- paid for at the area's FMM price and sold back at its RTD price. HASP's transfers are never settled. Five minutes in
-- which RTD imported more are not set against it. The cost covers the intervals that have both prices.
-- keys: area
-- needs: markets[FMM](transfer_mw)
-- needs: markets[RTD](transfer_mw)
with paired as (
  select
    rtd.area,
    greatest(0, fmm.transfer_mw) - greatest(0, rtd.transfer_mw) as mw,
    if(mw > 0, fmm.price - rtd.price, null) as spread
  from markets as rtd
  join markets as fmm
    on fmm.area = rtd.area and fmm.market = 'FMM' and fmm.interval_start = quarter_hour(rtd.interval_start)
  where rtd.area = (select area from focus_area) and rtd.market = 'RTD' and in_period(rtd.interval_start)
    and fmm.transfer_mw is not null and rtd.transfer_mw is not null
)
select
  area,
  count(*) as intervals,
  how_many(mw > 0) as bought_back_intervals,
  sum(greatest(0, mw)) / 12 as bought_back_mwh,
  count(spread) as priced_intervals,
  sum(mw::decimal(38, 6) * spread) / 12 as cost,
  ratio(sum(mw::decimal(38, 6) * spread), sum(mw) filter (spread is not null)) as cost_per_mwh,
  exact(median(spread::double)) as median_spread_per_mwh
from paired
group by area
