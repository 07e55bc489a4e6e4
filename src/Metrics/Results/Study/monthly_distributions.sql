-- The focus area's net transfer and conformance in each market, its change of demand from HASP to RTD, and its import
-- capability: each month's mean, sample standard deviation, extremes and quartiles.
-- keys: area, quantity, market, month
select *, mean_mw - stdev_mw as stdev_below_mw, mean_mw + stdev_mw as stdev_above_mw
from (
  select area, quantity, market, month, unnest(box_of(value_mw))
  from study_values
  group by area, quantity, market, month
)
