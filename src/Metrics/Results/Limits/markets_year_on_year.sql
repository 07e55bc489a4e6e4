-- The mean net transfer and the mean size of conformance, in the period and on the same dates a year before. The median
-- of the daily means shows whether a few days made the change.
-- keys: area, market, quantity
-- needs: markets(transfer_mw|conformance_mw)
with years as (
  select
    area, market, quantity, is_now,
    ratio(sum(summed_mw), sum(known)) as average_mw,
    median(summed_mw / known) as median_day_mw,
    covers_too_little(sum(known) * series_minutes(market) / 15, from_day, through_day) as is_partial
  from daily_markets
  cross join (
    values ('transfer', known_transfers, summed_transfer_mw), ('conformance', known_conformances, summed_size_mw)
  ) as sums (quantity, known, summed_mw)
  join compared_years on trade_date between from_day and through_day
  where known > 0
  group by area, market, quantity, is_now, from_day, through_day
)
select
  area, market, quantity, now.average_mw, now.median_day_mw,
  earlier.average_mw as year_before_mw,
  earlier.median_day_mw as year_before_median_day_mw,
  now.average_mw - earlier.average_mw as change_mw,
  now.is_partial or earlier.is_partial is true as is_partial
from (from years where is_now) as now
left join (from years where not is_now) as earlier using (area, market, quantity)
