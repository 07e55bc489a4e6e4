-- The hour of the day in which the mean of the focus area's conformance, or of its change of demand from HASP to RTD,
-- was furthest from zero, or all such hours if they tie.
-- keys: area, quantity, market, hour_ending
-- needs: markets(conformance_mw) or forecasts[RTD](load_mw)
with means as (
  select area, quantity, market, hour_ending, avg(value_mw) as peak_mw
  from study_values
  where quantity in ('conformance', 'demand change')
  group by all
)
from means
qualify abs(peak_mw) = max(abs(peak_mw)) over (partition by quantity, market)
