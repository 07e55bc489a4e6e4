-- Final (T-40) outcomes counted by trade date.
select
  area,
  trade_date,
  month,
  test,
  direction,
  count(*) as intervals,
  how_many(failed) as failures,
  how_many(recomputed) as recomputed_intervals,
  count(shortfall_mw) as sized_failures,
  sum(shortfall_mw) as total_shortfall_mw
from test_outcomes
join calendar using (interval_start)
where run = 'T-40' and in_history(interval_start)
group by all
