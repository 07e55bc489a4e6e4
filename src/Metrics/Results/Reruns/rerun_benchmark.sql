-- The focus area in the benchmark run, with its price there and without conformance. A price is the dual of the area's
-- power balance. other_relaxation_mw sums the size of the relaxation in all other areas.
-- keys: area, market, interval_start
select
  area,
  market,
  interval_start,
  exact(benchmark.transfer_mw) as transfer_mw,
  exact(benchmark.generation_mw) as generation_mw,
  exact(benchmark.import_mw) as import_mw,
  exact(benchmark.export_mw) as export_mw,
  exact(benchmark.relaxation_mw) as relaxation_mw,
  exact(benchmark.other_relaxation_mw) as other_relaxation_mw,
  exact(benchmark.price_per_mwh) as price_per_mwh,
  exact(zeroed.price_per_mwh) as price_without_conformance_per_mwh,
  markets.transfer_mw as reported_transfer_mw
from conformance_runs as benchmark
join conformance_runs as zeroed using (market, interval_start)
cross join focus_area
left join markets using (area, market, interval_start)
where benchmark.conformance_percent = 100 and zeroed.conformance_percent = 0
