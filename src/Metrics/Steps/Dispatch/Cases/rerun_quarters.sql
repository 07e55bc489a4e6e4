-- Every fifteen minutes of the hours that have offers. The hour after the period is kept for FMM to look ahead into.
-- needs: offers(mw)
select hour_start + to_minutes(minutes) as interval_start, hour_start
from (
  select distinct interval_start as hour_start
  from offers
  where in_period(interval_start) or in_period(interval_start - interval 1 hour)
), range(0, 60, 15) as each_step (minutes)
