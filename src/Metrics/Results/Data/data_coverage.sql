-- data_completeness over all areas, with each series' blank cells, and the same for offers and resource states. For
-- those two, an area's interval is present if any of its resources has a row, and blank cells are not counted.
-- keys: table_name, series
-- needs: nothing
with present as (
  select distinct 'offers' as table_name, 'hourly' as series, resource, interval_start
  from offers where in_period(interval_start)
  union all
  select 'resource_states', 'fifteen-minute', resource, interval_start
  from resource_states where in_period(interval_start)
),
by_area as (
  from data_completeness
  union all by name
  select
    table_name, series, area,
    count(distinct interval_start) as intervals, min(interval_start) as first_start, max(interval_start) as last_start,
    (select date_diff('minute', start_at, end_at) from report_period) // series_minutes(series) as expected_intervals
  from present
  join resources using (resource)
  where area is not null
  group by table_name, series, area
)
select
  table_name,
  series,
  count(*) as area_count,
  sum(by_area.intervals)::bigint as intervals,
  percent_of(sum(by_area.intervals), sum(expected_intervals)) as present_percent,
  min(percent_of(by_area.intervals, expected_intervals)) as lowest_percent,
  pacific_clock(min(first_start))::date as first_day,
  pacific_clock(max(last_start))::date as last_day,
  any_value(blanks)::bigint as blank_cells
from by_area
left join (select table_name, series, sum(blank_cells) as blanks from blank_values group by all)
  using (table_name, series)
group by table_name, series
