-- The means of induced_interties, over the intervals with upward conformance and over those with downward.
-- keys: area, direction
select
  area,
  if(conformance_mw > 0, 'up', 'down') as direction,
  count(*) as intervals,
  avg(columns('^(hourly|other)_'))
from induced_interties
where conformance_mw <> 0
group by area, direction
