-- The benchmark run minus the run with the focus area's conformance at zero, in each solved interval.
select
  area, market, interval_start,
  exact(benchmark.conformance_mw) as conformance_mw,
  unnest(run_changes(benchmark, zeroed))
from conformance_runs as benchmark
join conformance_runs as zeroed using (market, interval_start)
cross join focus_area
where benchmark.conformance_percent = 100 and zeroed.conformance_percent = 0
