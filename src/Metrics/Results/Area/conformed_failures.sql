-- The period's upward flexibility failures, and the area's own FMM conformance in the fifteen minutes before their
-- hour, from which the test starts. Conformance of at least the shortfall could have used up the missing ramp. This
-- does not show that it did: conformance_tests estimates that.
-- keys: area
-- needs: markets[FMM](conformance_mw)
-- optional: yes
select
  failure.area,
  count(*) as failures,
  how_many(conformance_mw >= shortfall_mw) as outweighed,
  avg(conformance_mw) as average_conformance_mw,
  2 * outweighed >= count(*) as is_common
from final_failures as failure
join markets on markets.area = failure.area and markets.interval_start = before_hour(failure.interval_start)
where test = 'flexibility' and direction = 'up' and market = 'FMM' and in_period(failure.interval_start)
  and conformance_mw is not null and shortfall_mw > 0
group by failure.area
