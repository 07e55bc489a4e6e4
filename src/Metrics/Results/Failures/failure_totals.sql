-- The period's failures in the final (T-40) run and their shortfalls, over all areas that have a result of that test.
-- keys: test, direction
with counted as (
  select test, direction, count(*) as area_count, sum(failures)::bigint as failures from failure_changes group by all
),
gaps as (
  select test, direction, sum(missing_intervals)::bigint as missing
  from short_test_days, report_period where trade_date >= first_day group by all
),
sizes as (
  select
    test, direction, count(shortfall_mw) as sized_failures,
    avg(shortfall_mw) as average_shortfall_mw, exact(median(shortfall_mw::double)) as median_mw
  from final_failures where in_period(interval_start) group by all
)
select counted.*, coalesce(missing, 0) as missing_results, coalesce(sized_failures, 0) as sized_failures,
  average_shortfall_mw, median_mw
from counted
left join gaps using (test, direction)
left join sizes using (test, direction)
