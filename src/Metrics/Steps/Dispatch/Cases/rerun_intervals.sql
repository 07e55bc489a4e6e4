-- The intervals of each market in the hours that have offers and demand, with the first fault of each, if any.
-- The bid cap is the highest that any area reports.
with reported as (
  select market, interval_start, max(bid_cap) as bid_cap, count(demand_mw) as areas_with_demand
  from rerun_areas
  group by all
),
first_faults as (
  select reported.market, reported.interval_start, min(reason) as fault
  from reported
  join rerun_faults as faults
    on faults.interval_start = reported.interval_start and coalesce(faults.market, reported.market) = reported.market
  group by all
)
select market, interval_start, trade_date, coalesce(bid_cap, default_bid_cap) as bid_cap, fault
from reported
join calendar using (interval_start)
left join first_faults using (market, interval_start)
cross join method_settings
qualify sum(areas_with_demand) over (partition by market, hour_start) > 0
