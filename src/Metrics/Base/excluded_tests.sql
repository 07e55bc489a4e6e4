-- The tests whose interval starts in a range of the exclusions, whatever their outcome, with every reason.
-- needs: nothing
select area, interval_start, tests.test, directions.direction,
  string_agg(distinct reason, '; ' order by reason) as reason
from exclusions
join calendar on interval_start >= start and interval_start < "end"
join (values ('capacity'), ('flexibility')) as tests (test) on exclusions.test in ('all', tests.test)
join (values ('up'), ('down')) as directions (direction) on exclusions.direction in ('all', directions.direction)
where interval_start = quarter_hour(interval_start) and in_reach(interval_start)
group by all
