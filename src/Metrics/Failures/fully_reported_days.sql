-- UTC days on which a run reported all four outcomes in each of the 96 intervals. Nothing needs to stand in on these,
-- and knowing so spares recomputing 15 months of tests.
select area, run, interval_start::date as utc_day
from reported_outcomes
group by all
having count(*) = 4 * 96
