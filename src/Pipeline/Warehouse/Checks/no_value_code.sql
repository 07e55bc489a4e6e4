-- A number is a usual code for no value, such as -9999, 99999 or 2147483647, and nothing else in its series that day
-- is half as far from zero on that side. Since 999 MW can be true, it is held against all days. A limit may use a
-- positive code for "no limit". In a download a code is read as unknown, with no question.
-- severity: question
-- remedy: unknown: [VALUE]  # if it is one, with the code as the file writes it
with coded as (
  from (from store.value_days where lowest <= -999 or highest >= 999)
  where is_no_value_code(lowest) or is_no_value_code(highest)
),
peaks as (
  select table_name, series, column_name, max(size_unless_code(highest)) as series_peak
  from store.value_days semi join coded using (table_name, series, column_name) group by all
)
select table_name, series, day, column_name, unit, series_peak
from coded join peaks using (table_name, series, column_name)
where is_lone_code(lowest, column_name, unit, 0, series_peak)
  or is_lone_code(highest, column_name, unit, 0, series_peak);

select *, 'It looks like a code for no value, and would count as a number.' as why
from suspected
qualify is_lone_code(value, column_name, unit,
  max(size_unless_code(value)) over (partition by table_name, series, day, column_name, sign(value)), series_peak)
