-- The samples in force during the period, and the method that the market used: mosaic if it did on any day.
select
  how_many(uncertainty_sample = 'DayType') > 0 as has_day_types,
  how_many(uncertainty_sample = 'Trailing') > 0 as has_trailing,
  how_many(uncertainty_sample = 'Symmetric') > 0 as has_symmetric,
  if(has_trailing or has_symmetric, 'mosaic', 'histogram') as market_method
from calendar_hours
where in_period(hour_start)
