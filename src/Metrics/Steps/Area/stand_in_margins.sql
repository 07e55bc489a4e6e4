-- As reported_margins, from the recomputed tests of the days on which a test reports no margin.
with unreported as (
  select area, interval_start, run, test, direction, requirement_mw, available_mw
  from recomputed_tests
  join calendar using (interval_start)
  semi join days_without_margins using (area, trade_date, test, direction)
)
from margins_by_day(unreported)
