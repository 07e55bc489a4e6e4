-- The areas with data that are in the extended day-ahead market (EDAM) by the period's end, with their first trade
-- date there. Their tests are treated like any other area's, although they may be tested as a pool.
select area, area_name, edam_entry
from area_directory
join (select area, edam_entry from weim_areas) using (area)
cross join report_period
where edam_entry <= last_day
