-- The findings that the quarterly Summary chooses from. Weight = importance x size / (size + threshold), so it grows
-- with the size, from half the importance at the threshold towards all of it. Importances and thresholds are this
-- project's editorial choices. A finding below its threshold is trivial and ranks after the others. The Summary shows
-- the first, and up to five in all that are not trivial. A finding is named like its section, and left out with it.
-- keys: finding
-- needs: shared_highlights or headline_coverage or load_uncertainty_summary or demand_changes or renewable_changes
-- works without: demand_bridge, demand_summary, advisory_run_summary
-- optional: yes
with candidates as (
  from shared_highlights
  union all select 'coverage', 'Forecast errors', 'net-load-uncertainty', 90, 1,
    coverage_gap(overall_percent, change_points) from headline_coverage
  union all select 'additional-demand', 'Demand left out', 'additional-demand', 80, 25,
    abs(period_average_additional_mw) from demand_bridge semi join focus_area using (area)
  union all select 'load-coverage', 'Errors in forecasts of demand', 'uncertainty-of-load-alone', 60, 1,
    coverage_gap(overall_percent, change_points) from load_uncertainty_summary
  union all select 'demand', 'Demand between markets', 'demand-from-one-market-to-the-next', 45, 25,
    abs(demand_change_mw) from demand_changes semi join focus_area using (area) semi join demand_summary using (step)
  union all select 'renewables', 'Wind and solar', 'wind-and-solar-between-markets', 40, 25,
    max(largest_hour_mw) from renewable_changes
  union all select 'advisory', 'Early runs of the tests', 'advisory-runs', 35, 4,
    disagreements from advisory_run_summary
),
kept as (
  from candidates
  anti join omitted_sections as omitted on omitted.section = case
    when finding in ('coverage', 'load-coverage') then 'uncertainty'
    when finding = 'additional-demand' then 'demand'
    else finding
  end
)
from ranked_findings(kept)
