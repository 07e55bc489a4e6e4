-- Passes of a final test that needed more than nine tenths of the capability, by hour of the day.
-- keys: area, test, direction, hour_ending
-- needs: rse_tests(requirement_mw, available_mw) or recomputed_tests
select
  area, test, direction,
  clock_hour + 1 as hour_ending,
  count(*) as passes,
  how_many(is_near_miss(failed, available_mw - requirement_mw, available_mw)) as near_miss_count,
  min(available_mw - requirement_mw) as least_margin_mw
from period_margins
join calendar using (interval_start)
where not failed and available_mw is not null
group by area, test, direction, clock_hour
