-- What the tests count for each resource and interval, with its starting point 7.5 minutes before the hour.
-- Where the data has offers for an area, only hours with offers count, and a resource without any is fixed at its
-- schedule, as an hourly one always is. Where it has none, the limits of resource_states stand for the offers.
-- counted_mw caps the ISO's exports at their TOR/ETC, day-ahead and high-priority part, once lower priorities no longer
-- count; start_counted_mw does the same for the starting point, by the earlier hour's offers where there are any.
-- needs: resources(kind)
-- stored: for the run
with described as (
  select
    limits.*,
    area,
    kind,
    fuel,
    ramp_mw_per_min,
    start_minutes,
    hour_start,
    15 * interval_of_hour as minutes,
    coalesce(hourly, false) or (not has_offers and offering.area is not null) as is_fixed,
    coalesce(case when is_iso and kind = 'export' and not iso_low_priority_exports then firm_mw end, 1000000)
      as counted_mw
  from resource_limits as limits
  join resources using (resource)
  join area_directory using (area)
  join calendar using (interval_start)
  left join (select distinct area from resources semi join offers using (resource)) as offering using (area)
  where in_reach(interval_start)
  qualify offering.area is null or bool_or(has_offers) over (partition by area, interval_start)
)
select
  described.* exclude (has_offers, firm_mw) replace (
    smaller(described.schedule_mw, counted_mw) as schedule_mw,
    smaller(described.base_schedule_mw, counted_mw) as base_schedule_mw,
    smaller(described.economic_min_mw, counted_mw) as economic_min_mw,
    smaller(described.economic_max_mw, counted_mw) as economic_max_mw),
  earlier.schedule_mw as start_mw,
  if(counted_mw = described.firm_mw, coalesce(earlier.firm_mw, counted_mw), counted_mw) as start_counted_mw,
  coalesce(earlier.online, true) as was_online
from described
left join resource_limits as earlier
  on earlier.resource = described.resource and earlier.interval_start = hour_start - interval 15 minute
