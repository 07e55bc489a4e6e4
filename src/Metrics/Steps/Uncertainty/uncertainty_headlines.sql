-- The figures that sum up the coverage of net load errors by the market's method, one to a row.
-- stored: no
-- twin: load alone
select 'coverage_percent' as headline, overall_percent as value from uncertainty_summary
union all select 'first_coverage_percent', first_percent from uncertainty_summary
union all select 'last_coverage_percent', last_percent from uncertainty_summary
union all select 'areas_below_target', areas_below_target from uncertainty_summary where scored_areas > 0
