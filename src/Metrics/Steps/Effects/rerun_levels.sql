-- Each of the focus area's resources in the benchmark run and without conformance.
-- stored: no
select
  market,
  interval_start,
  resource,
  exact(any_value(level_mw) filter (conformance_percent = 100)) as benchmark_mw,
  exact(any_value(level_mw) filter (conformance_percent = 0)) as without_conformance_mw
from conformance_runs_levels
group by all
