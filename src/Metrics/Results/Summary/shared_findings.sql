-- The size of each finding that both the quarterly and the monthly Summary may report. quarterly-findings and
-- monthly-findings say what each size measures.
-- keys: finding
-- needs: failure_summary or conformance
-- works without: failure_changes, assistance_summary, import_limit_summary, emergency_totals
-- optional: yes
select finding, exact(size) as size
from (
  select 'failures' as finding, coalesce(intervals, 0) as size from failure_summary where area_count > 0
  union all
  select 'change', max(abs(change_points)) from failure_changes where is_notable
  union all
  select 'alerts', passed_intervals from emergency_totals
  union all
  select 'assistance', failure_intervals from assistance_summary
  union all
  select 'limits', constrained from import_limit_summary
  union all
  select 'conformance', max(abs(average_mw)) from conformance where market <> 'ADVISORY'
)
where size is not null
