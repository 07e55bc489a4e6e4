-- How many of the period's intervals have a row, by table, series and area. Tests count final (T-40) rows. A row that
-- holds only a published limit does not count. An area with no row in a series is not listed.
-- keys: table_name, series, area
-- needs: nothing
with present as (
  select 'rse_tests' as table_name, test || ' ' || direction as series, area, interval_start
  from rse_tests where is_final(run)
  union all select 'rse_inputs', run, area, interval_start from rse_inputs where is_final(run)
  union all select 'forecasts', source, area, interval_start from forecasts
  union all select 'markets', market, area, interval_start from markets where is_market_outcome(markets)
  union all select 'intertie_schedules', 'hourly', area, interval_start from intertie_schedules
),
counted as (
  select
    table_name, series, area,
    count(*) as intervals, min(interval_start) as first_start, max(interval_start) as last_start
  from present
  where in_period(interval_start)
  group by all
)
select
  counted.*,
  date_diff('minute', greatest(start_at, smaller(day_start(joined), first_start)), end_at)
    // series_minutes(series) as expected_intervals,
  percent_of(intervals, expected_intervals) as present_percent
from counted
join area_directory using (area)
cross join report_period
