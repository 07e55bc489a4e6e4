-- What the tests count for each resource and interval, with its starting point 7.5 minutes before the hour.
-- A resource is fixed at its schedule if it is hourly, or has no offers in an hour in which others of its area do.
-- counted_mw caps the ISO's exports at their TOR/ETC and day-ahead part, once lower priorities no longer count.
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
    coalesce(hourly, false)
      or (not has_offers and bool_or(has_offers) over (partition by area, interval_start)) as is_fixed,
    coalesce(case when is_iso and kind = 'export' and not iso_low_priority_exports then firm_mw end, 1000000) as counted_mw
  from resource_limits as limits
  join resources using (resource)
  join area_directory using (area)
  join calendar using (interval_start)
  where in_reach(interval_start)
)
select
  described.* exclude (has_offers, firm_mw) replace (
    smaller(described.schedule_mw, counted_mw) as schedule_mw,
    smaller(described.base_schedule_mw, counted_mw) as base_schedule_mw,
    smaller(described.economic_min_mw, counted_mw) as economic_min_mw,
    smaller(described.economic_max_mw, counted_mw) as economic_max_mw),
  earlier.schedule_mw as start_mw,
  coalesce(earlier.online, true) as was_online
from described
left join resource_limits as earlier
  on earlier.resource = described.resource and earlier.interval_start = hour_start - interval 15 minute
