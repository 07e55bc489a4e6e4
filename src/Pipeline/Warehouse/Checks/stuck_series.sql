-- A load forecast keeps one value for 6 hours, or a solar or wind forecast for 24. Values up to 5 MW are not judged,
-- nor are other columns, which rightly stay the same for long.
select distinct table_name, series, day + to_days(unnest([-1, 0, 1])) as day, column_name
from (from store.flat_forecasts union all from store.flat_test_loads);

with steps as (
  select *, if(series like '% RTD', 5, 15) as minutes,
    epoch(interval_start)::bigint // 60
      - minutes * row_number() over (partition by table_name, series, column_name, value order by interval_start) as run
  from suspected where value > 5
),
runs as (
  select *, sum(minutes) over (partition by table_name, series, column_name, value, run) // 60 as hours from steps
)
select *, format('The series is stuck on this value for {} hours.', hours::bigint) as why
from runs where hours >= if(column_name = 'load_mw', 6, 24)
