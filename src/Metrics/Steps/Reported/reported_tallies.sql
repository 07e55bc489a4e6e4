-- Reported tests counted by trade date, with the invalid ones apart, so that one count serves both readings of them.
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
