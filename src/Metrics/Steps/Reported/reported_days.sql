-- Reported outcomes counted by trade date.
with tallies as (
  select *, failure_counts(choices, invalid) as counts from reported_tallies, method_settings as choices
)
select
  area,
  run,
  trade_date,
  test,
  direction,
  sum(intervals)::bigint as intervals,
  sum(if(counts, failures, 0))::bigint as failures,
  sum(if(counts, sized_failures, 0))::bigint as sized_failures,
  sum(if(counts, total_shortfall_mw, null)) as total_shortfall_mw
from tallies
group by all
