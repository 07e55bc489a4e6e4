-- Reported outcomes counted by trade date.
select
  area,
  run,
  trade_date,
  test,
  direction,
  count(*) as intervals,
  how_many(failed) as failures,
  how_many(failed and shortfall_mw is not null) as sized_failures,
  sum(if(failed, shortfall_mw, null)) as total_shortfall_mw
from reported_outcomes
join calendar using (interval_start)
group by all
