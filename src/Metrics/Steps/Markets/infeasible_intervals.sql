-- Infeasible FMM and RTD intervals, each with its change since the interval just before. After a gap that is unknown.
-- needs: markets[FMM](infeasibility_mw, conformance_mw) or markets[RTD](infeasibility_mw, conformance_mw)
with infeasible as (
  select *, interval_start - to_minutes(if(market = 'RTD', 5, 15)) as earlier_start
  from markets
  where market in ('FMM', 'RTD') and infeasibility_mw <> 0 and in_reach(interval_start)
)
select
  infeasible.area,
  infeasible.market,
  infeasible.interval_start,
  earlier_start,
  infeasible.infeasibility_mw,
  infeasible.conformance_mw,
  infeasible.infeasibility_mw - earlier.infeasibility_mw as infeasibility_change_mw,
  infeasible.conformance_mw - earlier.conformance_mw as conformance_change_mw
from infeasible
left join markets as earlier
  on earlier.area = infeasible.area and earlier.market = infeasible.market and earlier.interval_start = earlier_start
