-- Another value of an area is far outside its series: over 5 times the peak that nine days in ten stay within, or 20
-- times the median day's. With fewer than ten days, it is one of a minority that are over 10 times all the rest. Only
-- values beyond 1,000 MW are judged, and shortfalls and infeasibilities, which come in bursts, beyond 5,000 MW.
with peaks as (
  select table_name, series, day, column_name, greatest(highest, -lowest) as peak,
    if(regexp_matches(column_name, '^(shortfall|infeasibility|undersupply)_'), 5000, 1000) as smallest
  from store.value_days
  where unit = 'MW' and area is not null and column_name <> 'load_mw' and not is_limit(column_name) and peak > 0
),
usual as (
  select table_name, series, column_name, quantile_disc(peak, [0.5, 0.9]) as usual_peaks,
    if(count(*) >= 10, least(20 * usual_peaks[1], 5 * usual_peaks[2]), null) as bound
  from peaks group by table_name, series, column_name having max(peak) > greatest(max(smallest), bound)
)
select table_name, series, day, column_name, smallest, bound
from peaks join usual using (table_name, series, column_name)
where bound is null or peak > greatest(smallest, bound);

with ranked as (
  select *, lag(abs(value)) over by_size as next_smaller,
    2 * (row_number() over by_size - 1) > count(*) over (partition by table_name, series, column_name) as is_minority
  from suspected where value <> 0
  window by_size as (partition by table_name, series, column_name order by abs(value), interval_start)
)
select *, 'It is far outside the rest of its series.' as why
from ranked
qualify abs(value) > smallest and abs(value) > coalesce(bound,
  min(next_smaller) filter (is_minority and abs(value) > greatest(smallest, 10 * next_smaller))
    over (partition by table_name, series, column_name))
