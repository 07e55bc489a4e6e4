-- The cases of rerun_cases that could not be solved, by reason.
-- keys: area, market, reason
select area, market, reason, count(*) as cases, min(interval_start) as first_start, max(interval_start) as last_start
from rerun_cases
where not solved
group by all
