-- The mean net transfer into each area in the period and on the same dates a year before. The median of the daily means
-- shows whether a few days made the change. It is partial if either year has a value for under 99% of its intervals.
-- keys: area, market
-- needs: markets(transfer_mw)
with years as (
  select
    area, market, is_now,
    sum(known_transfers)::bigint as intervals,
    ratio(sum(summed_transfer_mw), intervals) as mean_mw,
    median(summed_transfer_mw / known_transfers) as median_day_mw,
    covers_too_little(intervals * series_minutes(market) / 15, from_day, through_day) as is_partial
  from daily_markets
  join compared_years on trade_date between from_day and through_day
  where known_transfers > 0
  group by area, market, is_now, from_day, through_day
)
select
  area,
  market,
  now.intervals,
  now.mean_mw as average_mw,
  now.median_day_mw,
  earlier.mean_mw as year_before_mw,
  earlier.median_day_mw as year_before_median_day_mw,
  now.mean_mw - earlier.mean_mw as change_mw,
  now.is_partial or earlier.is_partial is true as is_partial
from (from years where is_now) as now
left join (from years where not is_now) as earlier using (area, market)
