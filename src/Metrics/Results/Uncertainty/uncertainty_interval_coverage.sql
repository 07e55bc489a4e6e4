-- uncertainty_coverage for each of the four intervals of the hour. Later ones are forecast from further away.
-- keys: area, method, interval_of_hour
-- twin: load alone
select
  area,
  method,
  interval_of_hour,
  sum(observations)::bigint as observations,
  ratio(sum(total_up_mw), sum(observations)) as average_up_mw,
  ratio(sum(total_down_mw), sum(observations)) as average_down_mw,
  percent_of(sum(covered), sum(observations)) as coverage_percent
from uncertainty_tallies
group by area, method, interval_of_hour
