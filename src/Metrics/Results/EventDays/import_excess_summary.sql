-- The period's intervals in which the focus area passed the recomputed upward capacity test and has a known net import,
-- and those of them in which that import exceeded its unloaded capacity, the upward bid range.
-- keys: area
select
  area,
  count(*) as passes,
  how_many(excess_mw > 0) as exceeding,
  avg(excess_mw) filter (excess_mw > 0) as average_excess_mw,
  exact(median(excess_mw::double) filter (excess_mw > 0)) as median_excess_mw
from excess_imports
group by area
