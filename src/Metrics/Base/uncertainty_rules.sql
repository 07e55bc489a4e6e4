-- The method that the market used in the period: mosaic if it did on any day, else the histogram by day type.
select
  how_many(uncertainty_sample = 'DayType') > 0 as has_day_types,
  if(how_many(uncertainty_sample <> 'DayType') > 0, 'mosaic', 'histogram') as market_method
from calendar_hours
where in_period(hour_start)
