-- What the data shows of each area's cost of assistance, in dollars. cost_low and cost_high bound it over the five
-- minutes that can be priced: a credit that is not given may be none or cover all, and a bid cap that is not given is
-- the setting default_bid_cap, or up to $2,000 where a price passed that. The claim is "at least" the low bound if an
-- interval is untested or cannot be priced ("unknown" if that is 0), else "at most" the high one if a credit is
-- missing, else "range" if the two differ, else "exact".
-- keys: area
with priced as (
  select
    area,
    how_many(hourly_cost is null) as unpriced,
    how_many(added_mw is null) as unmeasured,
    sum(hourly_low) as low,
    sum(hourly_high) as high,
    sum(added_mw) as summed_mw,
    bool_or(hourly_low < hourly_cost) as is_credit_open,
    bool_or(hourly_cost > 0 and not has_cap) as is_cap_assumed,
    min(interval_start) filter (hourly_cost is null) as first_unpriced,
    arg_min(case when shortfall_mw is null then 'shortfall' when transfer_mw is null then 'five-minute transfer'
      else 'base transfer' end, interval_start) filter (hourly_cost is null) as first_missing
  from assisted_five_minutes
  where in_period(interval_start)
  group by area
)
select
  area,
  untested_intervals,
  coalesce(unpriced, 0) as unpriced_five_minutes,
  coalesce(low, 0) / 12 as cost_low,
  coalesce(high, 0) / 12 as cost_high,
  coalesce(is_credit_open, false) as lacks_credit,
  coalesce(is_cap_assumed, false) as assumes_cap,
  cost_claim(cost_low, cost_high, untested_intervals + unpriced_five_minutes > 0, lacks_credit) as claim,
  coalesce(summed_mw, 0) / 12 as known_added_mwh,
  untested_intervals + coalesce(unmeasured, 0) = 0 as is_added_whole,
  first_unpriced,
  first_missing
from assistance
left join priced using (area)
