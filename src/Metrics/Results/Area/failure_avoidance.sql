-- How much more capability would have removed a share of the period's failures of a final test, with the requirement
-- unchanged. Of n known shortfalls, extra_mw is number ceil(n x percent / 100), counting from the smallest.
-- keys: area, test, direction, percent
with sized as (
  select area, test, direction, count(*) as failures, list(shortfall_mw order by shortfall_mw) as shortfalls
  from final_failures
  where in_period(interval_start) and shortfall_mw is not null
  group by all
)
select
  area, test, direction, "percent", failures,
  shortfalls[(failures * "percent" + 99) // 100] as extra_mw,
  ceil(extra_mw) as whole_extra_mw
from sized, unnest([50, 75, 90, 100]) as each_share ("percent")
