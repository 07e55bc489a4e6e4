-- The balancing test, for each hour of every area but the ISO's, from the means of its four T-40 intervals. imbalance =
-- base generation + base imports - base exports - load. An hour that lacks a value has no row.
-- keys: area, interval_start
-- needs: rse_inputs(load_mw)
with hours as (
  select area, hour_of(interval_start) as interval_start, sum(load_mw) as summed_load_mw, sum(surplus_mw) as summed_mw
  from (select *, base_generation_mw + base_import_mw - base_export_mw - load_mw as surplus_mw from scheduled_inputs)
  where is_final(run) and in_period(interval_start)
  group by all
  having count(surplus_mw) = 4
)
select
  area,
  interval_start,
  summed_load_mw / 4 as load_mw,
  summed_mw / 4 as imbalance_mw,
  percent_of(summed_mw, summed_load_mw) as imbalance_percent,
  100 * abs(summed_mw) > summed_load_mw as failed
from hours
semi join (from area_directory where not is_iso) using (area)
