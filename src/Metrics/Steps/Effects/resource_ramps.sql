-- The upward ramp capability of each of the focus area's resources, from its FMM level 7.5 minutes before the hour in
-- the run without conformance and in the benchmark run. A resource that the starting case lacks starts from 0.
-- needs: forecasts[FMM](load_mw)
-- stored: no
with starts as (
  select area, interval_start + interval 15 minute as hour_start, conformance_mw
  from conformance_changes
  where market = 'FMM' and minute(interval_start) = 45
)
select
  r.area,
  r.interval_start,
  r.resource,
  r.kind,
  r.economic_max_mw,
  r.minutes - 7.5 as horizon_minutes,
  conformance_mw,
  coalesce(without_conformance_mw, 0) as start_without_mw,
  coalesce(benchmark_mw, 0) as start_with_mw,
  exact(ramp_up_from(r, coalesce(without_conformance_mw, 0))) as ramp_without_mw,
  exact(ramp_up_from(r, coalesce(benchmark_mw, 0))) as ramp_with_mw
from starts
join resource_ranges as r using (area, hour_start)
left join rerun_levels as levels
  on market = 'FMM' and levels.resource = r.resource and levels.interval_start = before_hour(r.interval_start)
