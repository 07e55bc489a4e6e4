-- The undersupply of the last FMM interval before an hour, minus its conformance, for hours in which rse_inputs lacks
-- it. Finding those hours first avoids a join with all of markets.
-- needs: markets[FMM](infeasibility_mw)
with hours as (
  select distinct area, hour_of(interval_start) as hour_start
  from rse_inputs
  where undersupply_mw is null and is_wanted_run(run, interval_start)
)
select
  hours.area,
  hour_start,
  case when infeasibility_mw <= 0 then 0 else larger(0, infeasibility_mw - conformance_mw) end as undersupply_mw
from hours
join markets on markets.area = hours.area and market = 'FMM' and interval_start = before_hour(hour_start)
