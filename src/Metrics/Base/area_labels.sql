-- The name that reports print for each area. One that is in EDAM by the period's end is marked, because the rules of
-- its tests may differ.
select area, area_name || if(edam_entry <= last_day, ' (EDAM)', '') as area_name, is_iso
from area_directory
left join (select area, edam_entry from weim_areas) using (area)
cross join report_period
