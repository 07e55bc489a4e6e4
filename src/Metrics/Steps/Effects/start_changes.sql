-- How conformance moved the point from which each interval's flexibility test starts: the benchmark of start_runs less
-- its run without conformance. Ramp capability is that of the resources that FMM moves. Undersupply is taken as the
-- test takes it, less the conformance.
with starts as (
  select
    interval_start + interval 15 minute as hour_start,
    exact(benchmark.transfer_mw - zeroed.transfer_mw) as transfer_change_mw,
    exact(
      if(exact(benchmark.relaxation_mw) > 0, greatest(0, benchmark.relaxation_mw - benchmark.conformance_mw), 0)
      - greatest(0, zeroed.relaxation_mw)) as undersupply_change_mw
  from start_runs as benchmark
  join start_runs as zeroed using (interval_start)
  where benchmark.conformance_percent = 100 and zeroed.conformance_percent = 0
),
moved as (
  select
    resource,
    interval_start + interval 15 minute as hour_start,
    exact(any_value(level_mw) filter (conformance_percent = 100)) as with_mw,
    exact(any_value(level_mw) filter (conformance_percent = 0)) as without_mw
  from start_runs_levels
  group by all
  having with_mw <> without_mw
),
changes as (
  select
    r.area,
    r.interval_start,
    transfer_change_mw,
    undersupply_change_mw,
    if(with_mw is null, 0, exact(ramp_up_from(r, with_mw) - ramp_up_from(r, without_mw))) as up_mw,
    if(with_mw is null, 0, exact(ramp_down_from(r, with_mw) - ramp_down_from(r, without_mw))) as down_mw
  from resource_ranges as r
  join starts using (hour_start)
  left join moved using (resource, hour_start)
  where r.area = (select area from focus_area)
)
select * exclude (up_mw, down_mw), whole_sum(up_mw) as ramp_up_change_mw, whole_sum(down_mw) as ramp_down_change_mw
from changes
group by all
