-- What met the focus area's conformance: the benchmark run less the run with that conformance at zero in every
-- interval. The five changes sum to the conformance. An unsolved case has no row; rerun_cases gives its reason.
-- keys: area, market, interval_start
-- needs: offers(mw)
-- needs: resources(area, kind)
-- needs: forecasts[HASP](load_mw) or forecasts[FMM](load_mw)
-- needs: markets[HASP](conformance_mw) or markets[FMM](conformance_mw)
select
  area, market, interval_start,
  exact(benchmark.conformance_mw) as conformance_mw,
  unnest(run_changes(benchmark, zeroed))
from conformance_runs as benchmark
join conformance_runs as zeroed using (market, interval_start)
cross join focus_area
where benchmark.conformance_percent = 100 and zeroed.conformance_percent = 0
