-- The findings that the monthly Summary chooses from, weighed and ranked as in quarterly-findings.
-- keys: finding
-- needs: shared_findings or what_if_totals
-- works without: reconciliation_summary
-- optional: yes
with sizes as (
  from shared_findings
  union all
  select 'what-ifs', max(changed) from what_if_totals where direction = 'up'
  union all
  select 'reconciliation', unexplained from reconciliation_summary
)
from ranked_findings(sizes)
