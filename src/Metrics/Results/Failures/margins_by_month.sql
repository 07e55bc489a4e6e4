-- The margins of the final tests, capability minus requirement, for the 15 months up to the period's last day. A test
-- is tight if it needed more than nine tenths of the capability, whether it passed or not.
-- keys: area, month, test, direction
select
  area,
  strftime(trade_date, '%Y-%m') as month,
  test,
  direction,
  sum(tests)::bigint as tests,
  sum(tight_tests)::bigint as tight_tests,
  percent_of(sum(tight_tests), sum(tests)) as tight_percent,
  ratio(sum(summed_mw), sum(tests)) as average_margin_mw,
  sum(recomputed_margins)::bigint as recomputed_margins,
  covers_too_little_of_month(sum(tests), min(trade_date)) as is_partial
from daily_margins, report_period
where trade_date >= trend_first_day
group by all
