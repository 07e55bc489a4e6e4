-- Every area against each of the 15 months up to the period's last day, and whether it had joined by that month's end.
select area, area_name, month, coalesce(joined <= last_day((month || '-01')::date), true) as is_member
from area_directory,
  (select distinct month from calendar_hours, report_period where trade_date between trend_first_day and last_day)
