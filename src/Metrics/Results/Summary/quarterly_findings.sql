-- The findings that the quarterly Summary chooses from. Weight = importance x size / (size + threshold), so it grows
-- with the size, from half the importance at the threshold towards all of it. Importances and thresholds are this
-- project's editorial choices. A finding below its threshold is trivial and ranks after the others. The Summary shows
-- the first, and up to seven in all that are not trivial. Failures are reported even if there are none.
-- keys: finding
-- needs: shared_findings or headline_coverage or load_uncertainty_summary or demand_changes or renewable_changes
-- works without: uncertainty_calibration, calibrated_failure_summary, demand_bridge, demand_summary
-- works without: advisory_run_summary
-- optional: yes
with sizes as (
  from shared_findings
  union all
  select 'coverage', coverage_gap(overall_percent, change_points) from headline_coverage
  union all
  select 'load-coverage', coverage_gap(overall_percent, change_points) from load_uncertainty_summary
  union all
  select 'calibrated', coalesce(
    (select percent_of(abs(failures_after - failures_before), greatest(failures_before, 1))
      from calibrated_failure_summary),
    width_percent)
  from uncertainty_calibration
  union all
  select 'additional-demand', abs(period_average_additional_mw) from demand_bridge semi join focus_area using (area)
  union all
  select 'demand', abs(demand_change_mw)
  from demand_changes semi join focus_area using (area) semi join demand_summary using (step)
  union all
  select 'renewables', max(largest_hour_mw) from renewable_changes
  union all
  select 'advisory', disagreements from advisory_run_summary
)
from ranked_findings(sizes)
