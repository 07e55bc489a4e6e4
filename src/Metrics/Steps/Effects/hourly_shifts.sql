-- What HASP's conformance added to the focus area's supply from hourly resources: more imports and fewer exports.
-- counted_supply_mw is the part that the tests count. An hour has a row if one of its cases was solved, and either that
-- was HASP or no hourly resource could move.
with moved as (
  select
    interval_start as hour_start,
    whole_sum(if(is_held, 0, sign * (benchmark_mw - without_conformance_mw))) as supply_mw,
    whole_sum(if(is_held, 0, sign * (smaller(benchmark_mw, most_mw) - smaller(without_conformance_mw, most_mw))))
      as counted_supply_mw
  from (
    select
      resource, interval_start, if(kind = 'export', -1, 1) as sign, min_mw = max_mw as is_held,
      coalesce(counted_mw, 1000000) as most_mw
    from rerun_resources
    left join (select resource, interval_start, counted_mw from resource_ranges) using (resource, interval_start)
    where hourly and minute(interval_start) = 0 and area = (select area from focus_area)
  )
  left join (from rerun_levels where market = 'HASP') using (resource, interval_start)
  group by all
)
select
  hour_start,
  exact(coalesce(supply_mw, 0)) as supply_mw,
  exact(coalesce(counted_supply_mw, 0)) as counted_supply_mw
from (select distinct hour_of(interval_start) as hour_start from conformance_runs)
left join moved using (hour_start)
where moved.hour_start is null or supply_mw is not null
