-- Every test with a known outcome: the reported one, else the recomputed one. Only failures have a shortfall.
-- needs: rse_tests(failed|shortfall_mw|requirement_mw) or rse_inputs(load_mw|load_change_mw)
-- stored: no
select
  area, interval_start, run, test, direction, failed,
  case when failed then shortfall_mw end as shortfall_mw,
  false as recomputed
from reported_outcomes
union all
select area, interval_start, run, test, direction, failed, shortfall_mw, true
from stand_in_outcomes
