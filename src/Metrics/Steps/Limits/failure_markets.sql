-- The FMM and RTD values in and just before each possible failure. They are cached here, because limits are computed
-- again for each other value of several settings.
with wanted as (
  select area, unnest([interval_start, interval_start - interval 15 minute, before_hour(interval_start)]) as start_at
  from possible_failures
)
select
  area, market, interval_start, transfer_mw, base_transfer_mw, import_capacity_mw, assistance_credit_mw, bid_cap,
  import_limit_mw, export_limit_mw, conformance_mw, infeasibility_mw, price
from markets
semi join (select area, start_at + to_minutes(minutes) as interval_start from wanted, range(0, 15, 5) as step (minutes))
  as five_minutes using (area, interval_start)
where market in ('FMM', 'RTD')
