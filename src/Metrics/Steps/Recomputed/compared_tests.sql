-- Each reported test of the period beside its recomputation. Shortfalls agree within 0.1 MW.
-- stored: no
select
  area,
  interval_start,
  run,
  test,
  direction,
  reported_failed,
  recomputed.failed as recomputed_failed,
  reported.shortfall_mw as reported_shortfall_mw,
  recomputed.shortfall_mw as recomputed_shortfall_mw,
  case
    when recomputed.failed is null then 'not_recomputed'
    when reported_failed and not recomputed.failed then if(invalid, 'invalid_failure', 'reported_only')
    when recomputed.failed and not reported_failed then 'recomputed_only'
    when abs(reported.shortfall_mw - recomputed.shortfall_mw) > 0.1
      then if(invalid, 'invalid_failure', 'other_shortfall')
    else 'agreed'
  end as finding
from (from reported_outcomes where in_period(interval_start)) as reported
left join (from recomputed_tests where in_period(interval_start)) as recomputed
  using (area, interval_start, run, test, direction)
