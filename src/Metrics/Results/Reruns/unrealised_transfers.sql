-- What replaces HASP's imports when they are capped at the mean of the hour's twelve RTD transfers: the capped run
-- minus the benchmark run. Generation, imports, exports and relaxation sum to the transfer reduction. An unsolved hour
-- has no rows.
-- keys: area, interval_start
-- needs: forecasts[HASP](load_mw)
-- needs: markets[HASP](conformance_mw)
with compared as (
  select
    interval_start,
    exact(benchmark.transfer_mw) as benchmark_transfer_mw,
    exact(capped.import_cap_mw) as realised_transfer_mw,
    unnest(run_changes(capped, benchmark))
  from unrealised_runs as benchmark
  join unrealised_runs as capped using (interval_start)
  where benchmark.import_cap_mw is null and capped.import_cap_mw is not null
)
select
  area,
  interval_start,
  benchmark_transfer_mw,
  realised_transfer_mw,
  -transfer_change_mw as transfer_reduction_mw,
  generation_change_mw,
  import_change_mw,
  export_reduction_mw,
  relaxation_change_mw
from compared, focus_area
