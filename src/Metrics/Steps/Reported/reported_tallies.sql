-- Reported tests counted by trade date. Invalid ones are counted apart, so either value of invalid_failures can use it.
select
  area,
  run,
  trade_date,
  test,
  direction,
  invalid,
  count(*) as intervals,
  how_many(reported_failed) as failures,
  count(shortfall_mw) as sized_failures,
  sum(shortfall_mw) as total_shortfall_mw
from judged_tests
join calendar using (interval_start)
group by all
