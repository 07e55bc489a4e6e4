-- The upward ramp capability that FMM conformance cost the focus area in the flexibility test. Capability is measured
-- from the FMM levels 7.5 minutes before the hour, in the benchmark run and in the run without conformance.
-- keys: area, interval_start
with capabilities as (
  select
    area,
    interval_start,
    horizon_minutes,
    conformance_mw,
    whole_sum(ramp_without_mw) as without_conformance_mw,
    whole_sum(ramp_with_mw) as with_conformance_mw
  from resource_ramps
  group by all
)
select
  *,
  without_conformance_mw - with_conformance_mw as lost_mw,
  ratio(lost_mw, conformance_mw) as kappa
from capabilities
