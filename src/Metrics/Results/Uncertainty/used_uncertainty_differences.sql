-- How far our recomputation by the market's method lies from the uncertainty that the test used, over the
-- fifteen-minute intervals that have both. An interval's gap is the mean size of its upward and downward differences,
-- so differences of opposite sign cancel in a change but not in a gap.
-- keys: area
select
  coalesce(area, 'all') as area,
  count(*) as intervals,
  avg(recomputed_up_mw - up_mw) as up_change_mw,
  avg(recomputed_down_mw - down_mw) as down_change_mw,
  avg(gaps_mw) / 2 as mean_gap_mw,
  median(gaps_mw::double) / 2 as median_gap_mw,
  percent_of(sum(used_covered), sum(observations)) as used_percent,
  percent_of(sum(recomputed_covered), sum(observations)) as recomputed_percent
from compared_requirements
group by rollup (area)
having count(*) > 0
