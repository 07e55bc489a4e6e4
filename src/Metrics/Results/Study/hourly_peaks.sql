-- The hour of the day in which the mean of the focus area's conformance, or of its change of demand from HASP to RTD,
-- was furthest from zero (the earliest of equals).
-- keys: area, quantity, market
select *, count(*) over (partition by quantity, market) - 1 as other_hours
from peak_hours
qualify row_number() over (partition by quantity, market order by hour_ending) = 1
