-- The period's final tests with their margins, capability minus requirement. The amounts are the reported ones, and
-- else the recomputed ones where those give the same outcome. An invalid failure that counts as a pass has none.
-- works without: unreported_amounts
-- stored: for the run
select
  area,
  interval_start,
  test,
  direction,
  outcomes.failed,
  coalesce(reported.requirement_mw, if(recomputed.failed = outcomes.failed, recomputed.requirement_mw, null))
    as requirement_mw,
  coalesce(reported.available_mw, if(recomputed.failed = outcomes.failed, recomputed.available_mw, null))
    as available_mw
from (from test_outcomes where is_final(run) and in_period(interval_start)) as outcomes
left join (
  from rse_tests anti join invalid_tests using (area, interval_start, test, direction)
  where is_final(run) and in_period(interval_start) and invalid is not true
    and requirement_mw + available_mw is not null
) as reported using (area, interval_start, test, direction)
left join unreported_amounts as recomputed using (area, interval_start, test, direction)
