-- The period's tight tests over all areas, as in margins_by_month.
-- keys: test, direction
select
  test,
  direction,
  sum(tests)::bigint as tests,
  sum(tight_tests)::bigint as tight_tests,
  percent_of(sum(tight_tests), sum(tests)) as tight_percent,
  sum(recomputed_margins)::bigint as recomputed_margins
from daily_margins, report_period
where trade_date >= first_day
group by all
