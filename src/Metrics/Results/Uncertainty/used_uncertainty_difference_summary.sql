-- used_uncertainty_differences over all areas' intervals together. With no interval there is no row.
-- keys: scope
select
  'all areas' as scope,
  count(*) as intervals,
  avg(recomputed_up_mw - up_mw) as up_change_mw,
  avg(recomputed_down_mw - down_mw) as down_change_mw,
  avg(gaps_mw) / 2 as mean_gap_mw,
  median(gaps_mw::double) / 2 as median_gap_mw,
  percent_of(sum(gaps_mw), sum(up_mw + down_mw)) as gap_percent,
  percent_of(sum(used_covered), sum(observations)) as used_percent,
  percent_of(sum(recomputed_covered), sum(observations)) as recomputed_percent
from compared_requirements
having count(*) > 0
