-- The generation that conformance induced in the focus area, by fuel: the benchmark run minus the run without it.
-- keys: area, market, interval_start, fuel
select
  area,
  market,
  interval_start,
  coalesce(lower(resources.fuel), 'other') as fuel,
  sum(benchmark_mw - without_conformance_mw) as generation_change_mw
from rerun_levels
join resources using (resource)
where kind = 'generator'
group by all
