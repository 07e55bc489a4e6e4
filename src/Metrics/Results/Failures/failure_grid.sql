-- failure_rates with a row for every tested area and month, and the state that a table cell shows.
-- A rate over less than 99% of the month's intervals is partial, so a list of failures alone cannot pass for 100%.
-- keys: area, month, test, direction
select
  area,
  month,
  test,
  direction,
  area_name,
  "percent" as failure_percent,
  average_shortfall_mw,
  case
    when failures > 0 then 'value'
    when failures = 0 then 'none'
    when is_member then 'no_data'
    else 'not_member'
  end as state,
  (month || '-01')::date as month_start,
  coalesce(covers_too_little(intervals, month_start, last_day(month_start)), false) as is_partial,
  in_edam,
  coalesce(15 * intervals < date_diff('minute', day_start(month_start), day_start(last_day(month_start) + 1)), false)
    as has_gaps
from trend_months
semi join failure_rates using (area)
cross join (select distinct test, direction from failure_rates) as tests
left join failure_rates using (area, month, test, direction)
