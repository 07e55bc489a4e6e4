-- The findings that both the quarterly and the monthly Summary may report.
-- keys: finding
-- needs: market_failure_rate or conformance
-- works without: assistance_summary, import_limit_summary, emergency_summary
-- optional: yes
with candidates (finding, title, section, importance, threshold, size) as (
  select 'failures', 'Who failed', 'failures', 100, 0,
    failure_intervals from market_failure_rate where failure_intervals > 0 and has_rate
  union all select 'alerts', 'Emergencies', 'passes-during-emergency-alerts', 85, 1,
    passed_intervals from emergency_summary where area = 'all'
  union all select 'assistance', 'Assistance', 'assistance-energy-transfers', 80, 4,
    failure_intervals from assistance_summary where area = 'all'
  union all select 'conformance', 'Manual adjustments', 'load-conformance', 65, 25,
    max(abs(average_mw)) from conformance where market <> 'ADVISORY'
  union all select 'limits', 'Import limits', 'import-limits', 55, 4,
    constrained_in_force from import_limit_summary where area = 'all'
)
select * replace (exact(size) as size) from candidates where size is not null
