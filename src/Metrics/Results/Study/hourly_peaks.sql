-- The hour of the day in which the mean of the focus area's conformance, or of its change of demand from HASP to RTD,
-- was furthest from zero (the earliest of equals).
-- keys: area, quantity, market
-- needs: markets(conformance_mw) or forecasts[RTD](load_mw)
with means as (
  select area, quantity, market, hour_ending, avg(value_mw) as peak_mw
  from study_values
  where quantity in ('conformance', 'demand change')
  group by all
)
select *, count(*) over (partition by quantity, market, abs(peak_mw)) - 1 as other_hours
from means
qualify row_number() over (partition by quantity, market order by abs(peak_mw) desc, hour_ending) = 1
