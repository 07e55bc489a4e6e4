-- used_uncertainty_coverage in each of the four intervals of the hour, over all areas' five-minute intervals together.
-- keys: interval_of_hour
select
  interval_of_hour,
  sum(observations)::bigint as observations,
  percent_of(sum(covered), sum(observations)) as coverage_percent
from used_uncertainty_tallies
group by all
