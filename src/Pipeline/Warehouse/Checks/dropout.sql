-- One wind or solar forecast is under a hundredth of all the others within half an hour, which are over 300 MW and
-- within an eighth of each other.
select 'forecasts' as table_name, * from store.dips;

select *, 'It drops to nearly zero for one interval, between two high values.' as why
from suspected
window around as (
  partition by series, column_name order by interval_start
  range between interval 30 minute preceding and interval 30 minute following exclude current row)
qualify count(value) over around >= 3
  and min(value) over around > greatest(300, 100 * value::double, 0.875 * max(value::double) over around)
