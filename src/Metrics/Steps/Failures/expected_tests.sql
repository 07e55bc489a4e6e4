-- The final tests that each area should have in every interval: those of which it has a result at any time up to the
-- period's end, and a test of which it has none at all while a download of that test is set aside.
with given as (select distinct area, test, direction from daily_outcomes),
set_aside as (
  select distinct if(report like '%CAPACITY_TEST%', 'capacity', 'flexibility') as test
  from source_files
  where source_files.set_aside is not null and regexp_matches(report, 'CAPACITY_TEST|FLEX_RAMP_INPUT')
)
from given
union all
select area, test, unnest(['up', 'down'])
from (from (select distinct area from given) as tested, set_aside)
anti join given using (area, test)
