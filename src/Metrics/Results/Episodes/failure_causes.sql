-- What was unusual in each failure of a final test. The margin, capability less requirement, is a sum of signed terms.
-- usual_mw is a term's mean over the period's passes of that area, test and direction at the same Pacific time of day,
-- among those with every term known. effect_mw is margin_mw less that, and main marks the lowest (of equals, the first
-- of bid_range, imbalance, adders; or of ramp, load_change, uncertainty, discount, undersupply).
-- It does not say who is to blame. A failure with an unknown term or no such pass is unexplained, and has no rows.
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
where failed
