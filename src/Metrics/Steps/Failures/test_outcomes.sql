-- Every test with a known outcome: the reported one, else the recomputed one. Only failures have a shortfall.
-- needs: reported_outcomes or stand_in_outcomes
-- stored: no
select
  area, interval_start, run, test, direction, failed,
  case when failed then shortfall_mw end as shortfall_mw,
  false as recomputed,
  had_room
from reported_outcomes
union all
select area, interval_start, run, test, direction, counts, if(counts, shortfall_mw, null), true, false
from (
  select *, failed and failure_counts(choices, invalid) as counts from stand_in_outcomes, method_settings as choices)
