-- Every fifteen minutes of the period for each tested area: its final tests, transfers, price and assistance cost.
-- keys: area, interval_start
-- works without: transfer_limits, opted_in_days, assistance_intervals
with outcomes as (
  select
    area, interval_start, direction,
    bool_or(failed) as any_failed,
    count(*) as tests,
    max(if(failed, shortfall_mw, 0)) filter (test = 'capacity') as capacity_mw,
    max(if(failed, shortfall_mw, 0)) filter (test = 'flexibility') as flexibility_mw
  from test_outcomes
  where is_final(run) and in_period(interval_start)
  group by all
),
verdicts as (
  select *, case when any_failed then true when tests = expected then false end as failed
  from outcomes
  join (select area, direction, count(*) as expected from expected_tests group by all) using (area, direction)
),
prices as (
  select area, quarter_hour(interval_start) as interval_start, avg(price) as price
  from markets
  where market = 'RTD' and in_period(interval_start)
  group by all
  having count(price) = 3
),
costs as (
  select
    area, quarter_hour(interval_start) as interval_start,
    whole_sum(quantity_mw::decimal(38, 6) * bid_cap) / 12 as surcharge
  from assistance_intervals
  group by all
)
select
  area,
  interval_start,
  trade_date,
  hour_ending,
  interval_of_hour as "interval",
  up.failed as failed_up,
  down.failed as failed_down,
  up.capacity_mw as capacity_up_shortfall_mw,
  up.flexibility_mw as flexibility_up_shortfall_mw,
  down.capacity_mw as capacity_down_shortfall_mw,
  down.flexibility_mw as flexibility_down_shortfall_mw,
  fmm.transfer_mw,
  fmm.base_transfer_mw,
  limits.limit_mw,
  prices.price,
  case when has_optins or not assistance_offered then opted.area is not null end as opted_in,
  if(not failed_up or not opted_in, 0, surcharge) as cost
from (select distinct area, exists (from assistance_optins) as has_optins from tested_areas)
join calendar on in_period(interval_start) and interval_start = quarter_hour(interval_start)
left join (from verdicts where direction = 'up') as up using (area, interval_start)
left join (from verdicts where direction = 'down') as down using (area, interval_start)
left join (from markets where market = 'FMM' and in_period(interval_start)) as fmm using (area, interval_start)
left join (select area, interval_start, limit_mw from transfer_limits where direction = 'up') as limits
  using (area, interval_start)
left join prices using (area, interval_start)
left join opted_in_days as opted using (area, trade_date)
left join costs using (area, interval_start)
