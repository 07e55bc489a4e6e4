-- The market's failures, import limits and assistance under the other reading of each setting that can move them.
-- keys: headline, setting, other_reading
-- readings: each
-- works without: assistance_summary, import_limit_summary
select 'failed_intervals' as headline, intervals as value from failure_summary
union all select 'failing_areas', failing_areas from failure_summary where area_count > 0
union all select 'limited_intervals', limited from import_limit_summary where area = 'all' and limited > 0
union all select 'constrained_intervals', constrained from import_limit_summary where area = 'all' and limited > 0
union all select 'added_mwh', added_mwh from assistance_summary where area = 'all'
union all select 'assistance_cost', cost from assistance_summary where area = 'all'
