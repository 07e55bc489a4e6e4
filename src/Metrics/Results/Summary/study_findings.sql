-- The findings that the study's Summary may give after its answer, ranked as in quarterly-findings. All are equally
-- important. The size is the mean MW that a finding is about, in the market where that is largest. The threshold is a
-- twentieth of the greatest size, and at least 1 MW.
-- keys: finding
-- needs: markets(transfer_mw|conformance_mw) or forecasts[RTD](load_mw) or rse_inputs(import_capability_mw)
-- works without: conformance, conformance_effects, lost_ramp_by_horizon, unrealised_summary, counted_export_summary
-- works without: transfer_agreement, demand_changes, import_capability_summary
with means (finding, title, section, area, mw) as (
  select 'study-conformance', 'Over the period', 'load-conformance',
    area, average_mw from conformance where market <> 'ADVISORY'
  union all select 'study-what-met-it', 'What met the conformance', 'reruns-without-conformance',
    area, average_conformance_mw from conformance_effects where days = 'all'
  union all select 'study-lost-ramp', 'Lost ramp', 'lost-ramp-capability',
    area, average_lost_mw from lost_ramp_by_horizon
  union all select 'study-unrealised', 'Unrealised transfers', 'unrealised-transfers',
    area, reduction_mw from unrealised_summary
  union all select 'study-counted-exports', 'Exports in the capacity test', 'exports-that-the-capacity-test-counts',
    area, average_counted_mw from counted_export_summary
  union all select 'study-transfer', 'Transfers', 'transfers',
    area, average_change_mw from transfer_agreement where market = 'RTD'
  union all select 'study-demand', 'Demand', 'demand',
    area, demand_change_mw from demand_changes where step = 'HASP-RTD'
  union all select 'study-import-capability', 'Room to import', 'import-capability',
    area, average_raised_mw from import_capability_summary
),
candidates as (
  select
    finding, title, section, 100 as importance, exact(max(abs(mw))) as size,
    greatest(1, max(size) over () / 20) as threshold
  from means
  where area = (select area from focus_area)
  group by finding, title, section
)
from ranked_findings(candidates)
