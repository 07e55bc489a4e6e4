-- The period's failure rate against that of the period before, and of the same dates a year before. Both rates are over
-- the areas that are complete in both spans, so that a new member or a gap in the data cannot pass for a change. Rates
-- that differ by less than a tenth of the earlier one are about the same.
-- keys: span
with paired as (
  select
    earlier.span,
    count(*) as area_count,
    percent_of(sum(earlier.failure_intervals), sum(earlier.tested_intervals)) as earlier_percent,
    percent_of(sum(now.failure_intervals), sum(now.tested_intervals)) as failure_percent
  from area_failure_spans as earlier
  join area_failure_spans as now using (area)
  where earlier.span in ('before', 'year before') and now.span = 'period' and earlier.is_complete and now.is_complete
  group by earlier.span
)
select
  *,
  area_count = (select count(*) from area_failure_spans where span = 'period') as has_every_area,
  case
    when failure_percent = earlier_percent or abs(failure_percent - earlier_percent) < earlier_percent / 10 then 'same'
    when failure_percent > earlier_percent then 'up'
    else 'down'
  end as movement
from paired
