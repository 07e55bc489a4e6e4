-- reported_margins, and the same from the recomputed tests for a day on which a test reports none.
-- needs: reported_margins or recomputed_tests
select *, 0 as recomputed_margins from reported_margins
union all
select
  area,
  trade_date,
  test,
  direction,
  count(*),
  how_many(is_near_miss(false, available_mw - requirement_mw, available_mw)),
  sum(available_mw - requirement_mw),
  count(*)
from recomputed_tests
join calendar using (interval_start)
semi join days_without_margins using (area, trade_date, test, direction)
where is_final(run) and in_history(interval_start) and requirement_mw + available_mw is not null
  and exists (from days_without_margins)
group by all
