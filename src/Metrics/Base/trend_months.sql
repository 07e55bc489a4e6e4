-- Every area against each of the 15 months up to the period's last day, and whether by that month's end it had joined
-- the market, and EDAM.
select
  area,
  area_name,
  month,
  coalesce(coalesce(area_directory.joined, earliest_entry) <= through_day, true) as is_member,
  coalesce(edam_entry <= through_day, false) as in_edam
from area_directory
left join (select area, earliest_entry, edam_entry from weim_areas) using (area)
cross join (
  select distinct month, last_day((month || '-01')::date) as through_day
  from calendar_hours, report_period
  where trade_date between trend_first_day and last_day
)
