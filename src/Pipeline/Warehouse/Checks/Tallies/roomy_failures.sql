-- Valid failures with room to spare, and whether capacity failed in their hour: null if the data does not tell.
-- table: rse_tests
with roomy as (
  select *, date_trunc('hour', interval_start) as hour from changed
  where failed and invalid is not true and coalesce(shortfall_mw, requirement_mw - available_mw) < -0.5
),
capacity as (
  select area, run, direction, date_trunc('hour', interval_start) as hour,
    bool_or(has_failed(failed, shortfall_mw, requirement_mw, available_mw)) as hour_failed,
    list(interval_start) filter (has_failed(failed, shortfall_mw, requirement_mw, available_mw) is not null) as judged
  from changed
  semi join roomy on roomy.area = changed.area and roomy.hour = date_trunc('hour', changed.interval_start)
  where test = 'capacity' group by all
)
select series, day, interval_start, area, test, direction,
  if(hour_failed or list_contains(judged, interval_start), hour_failed, null) as capacity_failed,
  if(shortfall_mw is null, 'requirement_mw', 'shortfall_mw') as column_name,
  coalesce(shortfall_mw, requirement_mw) as value
from roomy left join capacity using (area, run, direction, hour)
