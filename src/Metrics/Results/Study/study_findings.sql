-- The weight of each finding that the study's summary may give after its answer: the mean MW that it is about, in the
-- market where that is largest. A finding is trivial if that is under 1 MW or a twentieth of the greatest weight.
-- keys: area, finding
-- needs: markets(transfer_mw|conformance_mw) or forecasts[RTD](load_mw) or rse_inputs(import_capability_mw)
-- works without: conformance, conformance_effects, lost_ramp_by_horizon, unrealised_summary, counted_export_summary
-- works without: transfer_agreement, demand_changes, import_capability_summary
with weights (area, finding, mw) as (
  select area, 'conformance', average_mw from conformance where market <> 'ADVISORY'
  union all select area, 'what met it', average_conformance_mw from conformance_effects where days = 'all'
  union all select area, 'lost ramp', average_lost_mw from lost_ramp_by_horizon
  union all select area, 'unrealised', reduction_mw from unrealised_summary
  union all select area, 'counted exports', average_counted_mw from counted_export_summary
  union all select area, 'transfers', average_change_mw from transfer_agreement where market = 'RTD'
  union all select area, 'demand', demand_change_mw from demand_changes where step = 'HASP-RTD'
  union all select area, 'import capability', average_raised_mw from import_capability_summary
),
weighed as (
  select area, finding, exact(max(abs(mw))) as weight_mw
  from weights
  where area = (select area from focus_area) and mw is not null
  group by all
)
select *, weight_mw < greatest(1, max(weight_mw) over () / 20) as is_trivial from weighed
