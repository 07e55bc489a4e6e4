-- The reruns without conformance as a whole: their cases, and the benchmark run over the solved intervals of both
-- markets. Without a tie, the model cannot change the focus area's transfer.
-- keys: area
with by_case as (
  select count(*) as cases, how_many(solved) as solved, how_many(not solved) as unsolved from rerun_cases
),
by_interval as (
  select
    count(*) as intervals,
    how_many(interval_start not in (select interval_start from rerun_ties where area in (from_area, to_area)))
      as without_tie,
    how_many(relaxation_mw <> 0) as relaxed,
    how_many(other_relaxation_mw > 0) as relaxed_elsewhere,
    avg(price_per_mwh) as price_per_mwh,
    avg(price_without_conformance_per_mwh) as price_without_conformance_per_mwh,
    exact(median(price_per_mwh::double)) as median_price_per_mwh,
    exact(median(price_without_conformance_per_mwh::double)) as median_price_without_conformance_per_mwh,
    how_many(price_per_mwh >= 0.99 * bid_cap) as near_cap,
    how_many(price_without_conformance_per_mwh >= 0.99 * bid_cap) as near_cap_without_conformance,
    count(distinct hour_of(interval_start)) as hours,
    count(distinct trade_date) as trade_dates
  from rerun_benchmark
  join rerun_intervals using (market, interval_start)
)
select area, by_case.*, by_interval.*, date_diff('hour', start_at, end_at) as period_hours
from focus_area, by_case, by_interval, report_period
