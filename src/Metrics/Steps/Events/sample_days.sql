-- The days named by --days; otherwise the focus area's days of highest load and its days of highest conformance.
select trade_date, 'named' as reason from requested_days
union all
select
  trade_date,
  concat_ws(' and ',
    case when load_rank <= sample_days_each then 'high load' end,
    case when conformance_rank <= sample_days_each then 'high conformance' end)
from focus_days, method_settings
where least(load_rank, conformance_rank) <= sample_days_each and not exists (from requested_days)
