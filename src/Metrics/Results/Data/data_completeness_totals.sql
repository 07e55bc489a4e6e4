-- data_completeness over all areas that have the series.
-- keys: table_name, series
select
  table_name,
  series,
  count(*) as area_count,
  sum(intervals)::bigint as intervals,
  percent_of(sum(intervals), sum(expected_intervals)) as present_percent,
  min(present_percent) as lowest_percent,
  pacific_clock(min(first_start))::date as first_day,
  pacific_clock(max(last_start))::date as last_day
from data_completeness
group by all
