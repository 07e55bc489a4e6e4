-- The intertie schedules that HASP's conformance induced, with hourly interties apart from those that later markets
-- clear again. The two changes in imports sum to that of conformance_counterfactual, and so do those in exports.
-- keys: area, interval_start
-- needs: forecasts[HASP](load_mw)
with moved as (
  select interval_start, kind, coalesce(hourly, false) as is_hourly, benchmark_mw - without_conformance_mw as mw
  from rerun_levels
  join resources using (resource)
  where market = 'HASP' and kind <> 'generator'
)
select
  area,
  interval_start,
  conformance_mw,
  sum(if(kind = 'import' and is_hourly, mw, 0)) as hourly_import_change_mw,
  sum(if(kind = 'export' and is_hourly, mw, 0)) as hourly_export_change_mw,
  sum(if(kind = 'import' and not is_hourly, mw, 0)) as other_import_change_mw,
  sum(if(kind = 'export' and not is_hourly, mw, 0)) as other_export_change_mw
from conformance_counterfactual
left join moved using (interval_start)
where market = 'HASP'
group by all
