-- The share of five-minute intervals in which RTD net load minus the tested net load lay within the uncertainty that
-- the final (T-40) test used, before the diversity benefit. The tested forecast is RSE, or ADVISORY on a trade date
-- without one. Averages are over the same intervals.
-- keys: area
select
  area,
  unnest(coverage_of(tallies)),
  interval_score(sum(total_up_mw + total_down_mw), sum(total_miss_mw)) / sum(observations) as interval_score_mw,
  percent_of(whole_sum(covered_after_diversity), sum(observations)) as after_diversity_percent
from used_uncertainty_tallies as tallies
group by area
