-- The printed name of each figure that is compared under other readings, in the order of the table.
-- needs: nothing
select
  *,
  if(unit = '%', 1, 0) as decimals,
  -- The names under which --leave-out drops the figure.
  case
    when headline in ('added_mwh', 'assistance_cost') then 'assistance'
    when headline in ('limited_intervals', 'constrained_intervals') then 'limits'
    when headline = 'calibrated_failures' then 'uncertainty calibrated'
    when headline like '%coverage_percent' or headline = 'areas_below_target' then 'uncertainty'
    when headline like 'added_by_%' then 'what-ifs'
    when headline in ('episodes', 'failed_intervals', 'failing_areas', 'shortfall_mwh') then 'failures'
  end as sections
from (values
  (1, 'episodes', 'Episodes', ''),
  (2, 'failed_intervals', 'Failed intervals', ''),
  (3, 'failing_areas', 'Areas that failed', ''),
  (4, 'shortfall_mwh', 'Energy short (MWh)', 'MWh'),
  (5, 'added_mwh', 'Imports added by assistance (MWh)', 'MWh'),
  (6, 'assistance_cost', 'Estimated cost of assistance ($)', '$'),
  (7, 'surcharge_low', 'Surcharge had it opted in, low ($)', '$'),
  (8, 'surcharge_high', 'Surcharge had it opted in, high ($)', '$'),
  (9, 'limited_intervals', 'Intervals with an import limit', ''),
  (10, 'constrained_intervals', 'Intervals at or beyond the import limit', ''),
  (11, 'used_coverage_percent', 'Coverage by what the tests used (%)', '%'),
  (12, 'coverage_percent', 'Recomputed coverage (%)', '%'),
  (13, 'first_coverage_percent', 'Recomputed coverage, first interval (%)', '%'),
  (14, 'last_coverage_percent', 'Recomputed coverage, fourth interval (%)', '%'),
  (15, 'areas_below_target', 'Areas below 95% recomputed coverage', ''),
  (16, 'calibrated_failures', 'Flexibility failures with the calibrated requirement', ''),
  (17, 'added_by_conformance', 'Upward failures added by counting conformance', ''),
  (18, 'added_by_pump_load', 'Upward failures added by counting pump load', ''),
  (19, 'added_by_demand_response', 'Upward failures added by counting demand response', ''),
  (20, 'turned_to_pass', 'Intervals that pass only with conformance, in the model', ''),
  (21, 'turned_to_failure', 'Intervals that fail only with conformance, in the model', ''),
  (22, 'hasp_transfer_change_mw', 'Imports that conformance induced in HASP (MW)', 'MW'),
  (23, 'fmm_transfer_change_mw', 'Imports that conformance induced in FMM (MW)', 'MW'),
  (24, 'capacity_effect_mw', 'Mean effect of conformance on the upward capacity margin (MW)', 'MW'),
  (25, 'flexibility_effect_mw', 'Mean effect of conformance on the upward flexibility margin (MW)', 'MW'),
  (26, 'unrealised_mw', 'Mean cut in the transfer with HASP held to RTD (MW)', 'MW')
) as labels (headline_position, headline, headline_name, unit)
