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
    avg(price_without_conformance_per_mwh) as price_without_conformance_per_mwh
  from rerun_benchmark
)
select area, by_case.*, by_interval.* from focus_area, by_case, by_interval
