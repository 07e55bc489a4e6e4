-- The days named by --days; otherwise the focus area's day with most upward failures and its day of peak load.
select trade_date, 'named' as reason from requested_days
union all
select
  trade_date,
  concat_ws(
    ' and ',
    case when failure_rank = 1 then 'most upward failures' end,
    case when load_rank = 1 then 'peak load' end)
from focus_days
where least(failure_rank, load_rank) = 1 and not exists (from requested_days)
