-- Every trade date on which some table has an interval.
with starts as (
  select distinct interval_start from rse_tests
  union select distinct interval_start from rse_inputs
  union select distinct interval_start from forecasts
  union select distinct interval_start from markets
  union select distinct interval_start from intertie_schedules
  union select distinct interval_start from offers
)
select distinct pacific_clock(hour_start)::date as trade_date
from (select distinct hour_of(interval_start) as hour_start from starts)
