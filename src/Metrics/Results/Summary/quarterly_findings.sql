-- The findings that the quarterly Summary chooses from. Weight = importance x size / (size + threshold), so it grows
-- with the size, from half the importance at the threshold towards all of it. Importances and thresholds are this
-- project's editorial choices. A finding below its threshold is trivial and ranks after the others. The Summary shows
-- the first, and up to seven in all that are not trivial. Failures are reported even if there are none.
-- keys: finding
-- needs: shared_findings or headline_coverage or load_uncertainty_summary or demand_changes or renewable_changes
-- works without: uncertainty_calibration, calibrated_failure_summary, demand_bridge, demand_summary
-- works without: advisory_run_summary
-- optional: yes
with candidates as (
  from shared_findings
  union all select 'coverage', 'Uncertainty', 'net-load-uncertainty', 90, 1,
    coverage_gap(overall_percent, change_points) from headline_coverage
  union all select 'calibrated', 'Better coverage', 'what-95-would-take-our-own-method', 75, 2,
    coalesce(percent_of(abs(failures_after - failures_before), greatest(failures_before, 1)), width_percent)
    from uncertainty_calibration left join calibrated_failure_summary using (scope)
  union all select 'additional-demand', 'Demand beyond the test', 'additional-demand', 65, 25,
    abs(period_average_additional_mw) from demand_bridge semi join focus_area using (area)
  union all select 'load-coverage', 'Uncertainty of load alone', 'uncertainty-of-load-alone', 60, 1,
    coverage_gap(overall_percent, change_points) from load_uncertainty_summary
  union all select 'demand', 'Demand between markets', 'demand-from-one-market-to-the-next', 45, 25,
    abs(demand_change_mw) from demand_changes semi join focus_area using (area) semi join demand_summary using (step)
  union all select 'renewables', 'Wind and solar', 'wind-and-solar-between-markets', 40, 25,
    max(largest_hour_mw) from renewable_changes
  union all select 'advisory', 'Advisory runs', 'advisory-runs', 35, 4,
    disagreements from advisory_run_summary
)
from ranked_findings(candidates)
