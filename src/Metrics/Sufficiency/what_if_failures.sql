-- Recomputed final tests with FMM conformance or pump load added to the load, or demand response taken off it.
-- The capacity requirement moves by that quantity; the flexibility requirement by its change since 7.5 minutes before
-- the hour. Only intervals where the test and the quantity are known count. newly_limited counts added failures in
-- intervals that the area had passed altogether.
-- keys: area, scenario, test, direction
-- needs: period_tests
with quantities as (
  select area, interval_start, scenario, extra_mw
  from (
    select area, interval_start, conformance_mw as "conformance", pump_load_mw as pump_load
    from markets
    where market = 'FMM' and (in_period(interval_start) or in_period(interval_start + interval 15 minute))
  )
  unpivot (extra_mw for scenario in ("conformance", pump_load))
  union all
  select area, interval_start, 'demand_response', -demand_response_mw
  from rse_inputs
  where run = 'T-40' and (in_period(interval_start) or in_period(interval_start + interval 15 minute))
),
shifts as (
  select now.area, now.interval_start, now.scenario, now.extra_mw, now.extra_mw - earlier.extra_mw as change_mw
  from quantities as now
  left join quantities as earlier
    on earlier.area = now.area and earlier.scenario = now.scenario
    and earlier.interval_start = before_hour(now.interval_start)
),
retested as (
  select
    area,
    scenario,
    test,
    direction,
    failed_intervals.area is not null as was_limited,
    excess_mw > 0 as failed_before,
    excess_mw + if(direction = 'up', 1, -1) * if(test = 'capacity', extra_mw, change_mw) > 0 as failed_after
  from period_tests
  join shifts using (area, interval_start)
  left join failed_intervals using (area, interval_start, direction)
)
select
  area,
  scenario,
  test,
  direction,
  count(*) as intervals,
  how_many(failed_before) as failures_before,
  how_many(failed_after) as failures_after,
  how_many(failed_after and not failed_before) as added,
  how_many(failed_before and not failed_after) as removed,
  how_many(failed_after and not failed_before and not was_limited) as newly_limited
from retested
where failed_after is not null
group by all
