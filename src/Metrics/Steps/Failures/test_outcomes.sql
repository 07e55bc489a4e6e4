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
select area, interval_start, run, test, direction, failed, shortfall_mw, true, false
from stand_in_outcomes
