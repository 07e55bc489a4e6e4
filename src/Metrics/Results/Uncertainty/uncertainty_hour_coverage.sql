-- Coverage in each of the four intervals of the hour, over all areas' five-minute intervals together.
-- keys: method, interval_of_hour
-- twin: load alone
select method, interval_of_hour, percent_of(sum(covered), sum(observations)) as coverage_percent
from uncertainty_tallies
group by all
