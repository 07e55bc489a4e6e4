-- The focus area's benchmark run beside what was reported, wherever the data has it. HASP decides the hourly
-- interties, and is compared with what their offers cleared. FMM decides generation, and is compared with its
-- schedules.
with scheduled as (
  select market, interval_start, kind, benchmark_mw, if(market = 'HASP', hasp_schedule_mw, schedule_mw) as reported_mw
  from rerun_levels
  join rerun_resources using (resource, interval_start)
  where (market = 'FMM') = (kind = 'generator')
),
compared (market, interval_start, quantity, benchmark_mw, reported_mw) as (
  select market, interval_start, 'net transfer', exact(runs.transfer_mw), markets.transfer_mw
  from (from conformance_runs, focus_area where conformance_percent = 100) as runs
  join markets using (area, market, interval_start)
  union all
  select
    market, interval_start, if(kind = 'generator', 'generation', kind || 's'),
    sum(benchmark_mw), whole_sum(reported_mw)
  from scheduled
  group by market, interval_start, kind
  union all
  select market, interval_start, 'single generators', benchmark_mw, reported_mw from scheduled where kind = 'generator'
)
from compared where reported_mw is not null
