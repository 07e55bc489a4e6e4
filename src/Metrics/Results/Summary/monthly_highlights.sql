-- The findings that the monthly Summary chooses from, weighed and ranked as in quarterly-highlights.
-- keys: finding
-- needs: shared_highlights or what_if_totals
-- works without: reconciliation_summary
-- optional: yes
with candidates as (
  select * replace (if(finding = 'limits', 'transfer-consequences', section) as section) from shared_highlights
  union all select 'reconciliation', 'A check of the results', 'recomputed-against-reported-results', 90, 1,
    unexplained from reconciliation_summary where area = 'all'
  union all select 'what-ifs', 'If the tests counted more', 'what-if-the-tests-counted-more', 65, 4,
    max(changed) from what_if_totals where direction = 'up'
),
kept as (from candidates anti join omitted_sections as omitted on omitted.section = finding)
from ranked_findings(kept)
