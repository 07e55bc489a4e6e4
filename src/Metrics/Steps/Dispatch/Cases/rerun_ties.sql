-- The transfer limits of each interval. A row for that interval goes before a row that always holds.
with paths as (
  select distinct from_area, to_area from ties where from_area <> to_area
)
select interval_start, from_area, to_area, coalesce(dated.limit_mw, standing.limit_mw) as limit_mw
from rerun_quarters
cross join paths
left join ties as dated using (from_area, to_area, interval_start)
left join (select * exclude (interval_start) from ties where interval_start is null) as standing
  using (from_area, to_area)
where dated.from_area is not null or standing.from_area is not null
