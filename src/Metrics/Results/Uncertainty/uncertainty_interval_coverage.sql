-- As uncertainty-coverage, for each of the four intervals of the hour.
-- keys: area, method, interval_of_hour
-- twin: load alone
select area, method, interval_of_hour, unnest(coverage_of(tallies))
from uncertainty_tallies as tallies
group by area, method, interval_of_hour
