-- The coverage of net load errors by the market's method, under the other reading of each setting that can move it.
-- keys: headline, setting, other_reading
-- readings: each
-- twin: load alone
select 'coverage_percent' as headline, overall_percent as value from uncertainty_summary
union all select 'first_coverage_percent', first_percent from uncertainty_summary
union all select 'last_coverage_percent', last_percent from uncertainty_summary
union all select 'areas_below_target', areas_below_target from uncertainty_summary where scored_areas > 0
