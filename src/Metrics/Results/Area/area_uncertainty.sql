-- Each area's coverage under the method that the market used in the period, on net load, or on load alone where its
-- forecasts lack solar and wind. uses_advisory tells whether advisory forecasts stand in for the test's on any day.
-- keys: area
-- works without: uncertainty_sources, load_uncertainty_sources
-- needs: uncertainty_coverage or load_uncertainty_coverage
select area, basis, method, average_up_mw, average_down_mw, coverage_percent, advisory_days > 0 as uses_advisory
from (
  select 'net load' as basis, * from uncertainty_coverage join uncertainty_sources using (area)
  union all
  select 'load', * from load_uncertainty_coverage join load_uncertainty_sources using (area)
)
join uncertainty_rules on method = market_method
