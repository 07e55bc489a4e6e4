-- Whether conformance helps the focus area pass: conformance_tests counted by outcome. The test 'either' fails if one
-- of the two does, and covers the intervals that have both. It leads, and so gives the answer, if there are any.
-- days is 'all', and also 'without outliers' if --exclude-days names a day that has such tests.
-- keys: area, direction, test, days
with outcomes as (
  from conformance_tests
  union all by name
  select
    area, interval_start, direction, 'either' as test,
    bool_or(failed_with) as failed_with, bool_or(failed_without) as failed_without,
    bool_or(is_unlike_reported) as is_unlike_reported
  from conformance_tests
  group by area, interval_start, direction
  having count(*) = 2
),
dated as (
  select outcomes.*, hour_start, trade_date, trade_date in (select trade_date from excluded_days) as is_outlier
  from outcomes
  join calendar using (interval_start)
)
select
  area,
  direction,
  test,
  days,
  count(*) as intervals,
  count(distinct trade_date) as trade_dates,
  how_many(failed_with) as failures_with,
  how_many(failed_without) as failures_without,
  how_many(failed_without and not failed_with) as turned_to_pass,
  how_many(failed_with and not failed_without) as turned_to_failure,
  count(distinct trade_date) filter (failed_with <> failed_without) as turned_dates,
  avg(effect_mw) as average_effect_mw,
  exact(median(effect_mw::double)) as median_effect_mw,
  avg(hourly_effect_mw) as hourly_effect_mw,
  avg(ramp_effect_mw) as ramp_effect_mw,
  avg(discount_effect_mw) as discount_effect_mw,
  avg(undersupply_effect_mw) as undersupply_effect_mw,
  how_many(is_unlike_reported) as unlike_reported,
  row_number() over (partition by direction, days order by test <> 'either', test) = 1 as is_leading,
  min(hourly_effect_mw) as lowest_hourly_effect_mw,
  max(hourly_effect_mw) as highest_hourly_effect_mw
from dated, unnest(['all', 'without outliers']) as each_way (days)
where days = 'all' or not is_outlier and exists (from dated where is_outlier)
group by area, direction, test, days
