-- The most by which upward FMM conformance can have raised each import limit of the period that was worked out from
-- transfers. At most all of it was met by imports, and a limit never falls below the base transfer. A limit passes on
-- to the next failure through the last transfer, so the largest conformance behind any limit of the run so far counts.
-- needs: markets[FMM](transfer_mw, base_transfer_mw, conformance_mw)
with linked as (
  select *, lag(interval_start) over (partition by area order by interval_start) >= last_start as follows
  from transfer_limits
  where direction = 'up'
),
runs as (
  select
    *,
    max(case when follows is not true then interval_start end) over (partition by area order by interval_start)
      as run_start
  from linked
)
select
  area,
  interval_start,
  run_start,
  limit_source,
  case when count(last_conformance_mw) over so_far = count(*) over so_far or limit_mw = base_transfer_mw
    then least(limit_mw - base_transfer_mw, greatest(0, max(last_conformance_mw) over so_far)) end as raise_mw
from runs
window so_far as (partition by area, run_start order by interval_start)
qualify in_period(interval_start) and limit_source in ('by_base_transfer', 'by_last_transfer')
