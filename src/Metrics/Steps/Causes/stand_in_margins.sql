-- As reported_margins, from the recomputed tests of the days on which a test reports no margin.
select
  area,
  trade_date,
  test,
  direction,
  count(*) as tests,
  how_many(is_near_miss(false, available_mw - requirement_mw, available_mw)) as tight_tests,
  sum(available_mw - requirement_mw) as summed_mw
from recomputed_tests
join calendar using (interval_start)
semi join days_without_margins using (area, trade_date, test, direction)
where is_final(run) and in_history(interval_start) and requirement_mw + available_mw is not null
group by all
