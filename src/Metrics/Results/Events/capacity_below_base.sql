-- Base schedules above what a generator or import could give, after derates and reserves. Bid range is never negative,
-- so the capacity test counts such a schedule in full. Resources with no known maximum are left out. undone_passes
-- would have failed the recomputed upward capacity test with that amount taken off, and is empty if an interval with
-- such an amount has no recomputed result.
-- keys: area
-- works without: period_tests
with below as (
  select area, interval_start, sum(larger(0, base_schedule_mw - economic_max_mw)) as below_mw
  from resource_ranges
  where kind <> 'export' and in_period(interval_start)
  group by all
)
select
  coalesce(area, 'all') as area,
  count(*) as intervals,
  how_many(below_mw > 0) as intervals_below,
  avg(below_mw) filter (below_mw > 0) as average_below_mw,
  exact(median(below_mw::double) filter (below_mw > 0)) as median_below_mw,
  max(below_mw) filter (below_mw > 0) as max_below_mw,
  whole_sum((below_mw > 0 and excess_mw <= 0 and excess_mw + below_mw > 0)::integer)::bigint as undone_passes
from below
left join (from period_tests where test = 'capacity' and direction = 'up') using (area, interval_start)
where below_mw is not null
group by rollup (area)
