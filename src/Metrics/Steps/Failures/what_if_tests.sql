-- Each recomputed final test under each what-if. excess_mw is its requirement minus what was available and tolerated.
-- works without: failed_intervals
-- stored: no
with quantities as (
  select area, interval_start, scenario, extra_mw
  from (
    select area, interval_start, conformance_mw, pump_load_mw
    from markets
    where market = 'FMM' and in_period_or_just_before(interval_start)
  )
  unpivot (extra_mw for scenario in (conformance_mw as 'conformance', pump_load_mw as 'pump_load'))
  union all
  select area, interval_start, 'demand_response', -demand_response_mw
  from rse_inputs
  where is_final(run) and in_period_or_just_before(interval_start)
),
shifts as (
  select now.area, now.interval_start, now.scenario, now.extra_mw, now.extra_mw - earlier.extra_mw as change_mw
  from quantities as now
  left join (from quantities where minute(interval_start) = 45) as earlier
    on earlier.area = now.area and earlier.scenario = now.scenario
    and earlier.interval_start = before_hour(now.interval_start)
)
select
  area,
  interval_start,
  scenario,
  test,
  direction,
  failed_intervals.area is not null as was_limited,
  excess_mw,
  if(direction = 'up', 1, -1) * if(test = 'capacity', extra_mw, change_mw) as added_requirement_mw,
  excess_mw > 0 as failed_before,
  excess_mw + added_requirement_mw > 0 as failed_after
from period_tests
join shifts using (area, interval_start)
left join failed_intervals using (area, interval_start, direction)
