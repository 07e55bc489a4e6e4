-- What was unusual in each failure of a final test. The margin, capability minus requirement, is a sum of signed terms.
-- Each is compared with its mean in the passes of that area, test and direction at the same time of day, over the
-- period, extended backward to 28 trade dates if it is shorter. A tie for the main cause goes to the first of
-- bid_range, imbalance, adders; or of ramp, load_change, uncertainty, discount, undersupply. A failure with an unknown
-- term, or no such pass with every term known, has no rows.
-- keys: area, interval_start, test, direction, term
with usual as (
  select area, test, direction, clock_hour, interval_of_hour, term, avg(margin_mw) as usual_mw
  from margin_terms
  where not failed
  group by all
)
select
  area, interval_start, test, direction, term, margin_mw, usual_mw,
  margin_mw - usual_mw as effect_mw,
  row_number() over (partition by area, interval_start, test, direction order by exact(effect_mw), position) = 1 as main
from margin_terms
join usual using (area, test, direction, clock_hour, interval_of_hour, term)
where failed and in_period(interval_start)
