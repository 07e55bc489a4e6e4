-- For each area, series and column: its rows in the period, and how many of them fill it.
-- needs: nothing
with counted as (
  select
    'rse_tests' as table_name, test || ' ' || direction as series, area, count(*) as all_rows,
    how_many(failed is not null or coalesce(shortfall_mw, requirement_mw - available_mw) is not null) as result,
    count(requirement_mw) as requirement_mw, count(available_mw) as available_mw
  from rse_tests where is_final(run) and in_period(interval_start) group by all
  union all by name
  select 'rse_inputs' as table_name, run as series, area, count(*) as all_rows, count(columns('^.*_mw$')) as "\0"
  from rse_inputs where is_final(run) and in_period(interval_start) group by table_name, run, area
  union all by name
  select 'forecasts' as table_name, source as series, area, count(*) as all_rows, count(columns('^.*_mw$')) as "\0"
  from forecasts where in_period(interval_start) group by table_name, source, area
  union all by name
  select
    'markets' as table_name, market as series, area, count(*) as all_rows,
    count(columns(
      '^(conformance|pump_load|loss_adjustment|(base_)?transfer|import_capacity|infeasibility)_mw$|^price$')) as "\0"
  from markets where in_period(interval_start) and is_market_outcome(markets) group by table_name, market, area
  union all by name
  select
    'intertie_schedules' as table_name, 'hourly' as series, area, count(*) as all_rows,
    count(scheduled_mw) as scheduled_mw, count(actual_mw) as actual_mw
  from intertie_schedules where in_period(interval_start) group by all
)
from counted
unpivot (filled for column_name in (columns(* exclude (table_name, series, area, all_rows))))
where filled > 0 or column_name = 'result'
