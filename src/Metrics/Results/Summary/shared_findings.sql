-- The findings that both the quarterly and the monthly Summary may report.
-- keys: finding
-- needs: failure_summary or conformance
-- works without: failure_changes, assistance_summary, import_limit_summary, emergency_summary
-- optional: yes
with candidates (finding, title, section, importance, threshold, size) as (
  select 'failures', 'Failures', 'failures', 100, 0,
    coalesce(intervals, 0) from failure_summary where area_count > 0
  union all select 'alerts', 'Emergency alerts', 'passes-during-emergency-alerts', 85, 1,
    passed_intervals from emergency_summary where area = 'all'
  union all select 'assistance', 'Assistance', 'assistance-energy-transfers', 80, 4,
    failure_intervals from assistance_summary where area = 'all'
  union all select 'change', 'Against a year before', 'change-from-a-year-before', 80, 0.25,
    max(abs(change_points)) from failure_changes where is_notable
  union all select 'conformance', 'Load conformance', 'load-conformance', 65, 25,
    max(abs(average_mw)) from conformance where market <> 'ADVISORY'
  union all select 'limits', 'Import limits', 'import-limits', 55, 4,
    constrained from import_limit_summary where area = 'all'
)
select * replace (exact(size) as size) from candidates where size is not null
