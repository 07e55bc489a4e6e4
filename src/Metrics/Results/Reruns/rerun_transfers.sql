-- The focus area's net transfer in the benchmark run, beside the reported one.
-- keys: area, market, interval_start
select area, market, interval_start, reported_mw, benchmark_mw
from rerun_comparisons, focus_area
where quantity = 'net transfer'
