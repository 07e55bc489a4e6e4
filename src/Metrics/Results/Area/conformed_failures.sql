-- The period's upward flexibility failures, and the area's own FMM conformance in the fifteen minutes before their
-- hour, from which the test starts. Conformance of at least the shortfall could have used up the missing ramp. This
-- does not show that it did: conformance_tests estimates that. The usual is the mean before the same Pacific hours
-- without such a failure.
-- keys: area
-- needs: markets[FMM](conformance_mw)
-- optional: yes
with starts as (
  select
    area, interval_start + interval 15 minute as hour_start, hour(pacific_clock(hour_start)) as clock_hour,
    conformance_mw
  from markets
  where market = 'FMM' and minute(interval_start) = 45 and conformance_mw is not null
    and in_usual_period(interval_start + interval 15 minute)
),
failed as (
  select area, interval_start, hour_of(interval_start) as hour_start, shortfall_mw
  from final_failures
  where test = 'flexibility' and direction = 'up'
),
usual as (
  select area, clock_hour, avg(conformance_mw) as usual_mw
  from starts
  anti join failed using (area, hour_start)
  group by all
)
select
  area,
  count(*) as failures,
  how_many(conformance_mw >= shortfall_mw) as outweighed,
  avg(conformance_mw) as average_conformance_mw,
  2 * outweighed >= count(*) as is_common,
  case when count(usual_mw) = count(*) then exact_avg(usual_mw) end as usual_conformance_mw
from failed
join starts using (area, hour_start)
left join usual using (area, clock_hour)
where in_period(interval_start) and shortfall_mw > 0
group by area
