-- The three methods side by side, over the five-minute intervals in which all three have a requirement. The interval
-- score is lowest, on average, for a band that leaves 2.5% of errors on each side.
-- keys: area, method
-- twin: load alone
select
  area,
  method,
  sum(observations)::bigint as observations,
  percent_of(sum(covered), sum(observations)) as coverage_percent,
  ratio(sum(total_up_mw + total_down_mw), sum(observations)) as average_width_mw,
  ratio(sum(total_miss_mw), sum(observations)) as average_miss_mw,
  interval_score(average_width_mw, average_miss_mw) as interval_score_mw
from uncertainty_tallies
where is_shared
group by area, method
