-- How close the benchmark run comes to the focus area's reported transfers and schedules.
-- keys: area, market, quantity
select
  area,
  market,
  quantity,
  count(*) as observations,
  avg(reported_mw) as average_reported_mw,
  avg(benchmark_mw) as average_benchmark_mw,
  avg(abs(benchmark_mw - reported_mw)) as mean_absolute_error_mw,
  max(abs(benchmark_mw - reported_mw)) as largest_error_mw,
  percent_of(sum(abs(benchmark_mw - reported_mw)), sum(abs(reported_mw))) as error_percent
from rerun_comparisons, focus_area
group by all
