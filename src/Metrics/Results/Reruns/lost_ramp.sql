-- The upward ramp capability that FMM conformance cost the focus area in the flexibility test. Capability is measured
-- twice, from the FMM levels 7.5 minutes before the hour: in the run without conformance, and in the benchmark run.
-- kappa is the loss over the conformance of that starting interval. horizon_minutes is from the start of the hour.
-- keys: area, interval_start
-- needs: forecasts[FMM](load_mw)
with starts as (
  select area, interval_start + interval 15 minute as hour_start, conformance_mw
  from conformance_counterfactual
  where market = 'FMM' and minute(interval_start) = 45
),
capabilities as (
  select
    r.area,
    r.interval_start,
    r.minutes - 7.5 as horizon_minutes,
    conformance_mw,
    -- A resource that the starting case lacks contributed nothing to it.
    whole_sum(exact(ramp_up_from(r, coalesce(without_conformance_mw, 0)))) as without_conformance_mw,
    whole_sum(exact(ramp_up_from(r, coalesce(benchmark_mw, 0)))) as with_conformance_mw
  from starts
  join resource_ranges as r using (area, hour_start)
  left join rerun_levels as levels
    on market = 'FMM' and levels.resource = r.resource and levels.interval_start = before_hour(r.interval_start)
  group by all
)
select
  *,
  without_conformance_mw - with_conformance_mw as lost_mw,
  ratio(lost_mw, conformance_mw) as kappa
from capabilities
