-- Sums over the five-minute intervals that have an RTD forecast, a tested forecast and the requirement that the test
-- used, for each interval of the hour. It takes no history.
-- needs: forecasts[RTD](load_mw, solar_mw, wind_mw)
with scored as (
  select area, interval_start, source, net_load_mw, up_mw, down_mw, net_up_mw, net_down_mw
  from used_requirements
  join tested_net_loads using (area, interval_start)
),
actual as (
  select area, quarter_hour(interval_start) as interval_start, load_mw - solar_mw - wind_mw as actual_mw
  from forecasts
  where source = 'RTD' and in_period(forecasts.interval_start) and actual_mw is not null
)
select
  area,
  (minute(interval_start) // 15 + 1)::integer as interval_of_hour,
  count(*) as observations,
  how_many(is_covered(actual_mw - net_load_mw, up_mw, down_mw)) as covered,
  how_many(source = 'ADVISORY') as on_advisory,
  sum(up_mw) as total_up_mw,
  sum(down_mw) as total_down_mw,
  sum(greatest(exact(0), actual_mw - net_load_mw - up_mw, net_load_mw - actual_mw - down_mw)) as total_miss_mw,
  case when count(net_up_mw + net_down_mw) = count(*)
    then how_many(is_covered(actual_mw - net_load_mw, net_up_mw, net_down_mw)) end as covered_after_diversity
from actual
join scored using (area, interval_start)
group by all
