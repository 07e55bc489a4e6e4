-- assistance, with the bounds of its cost in dollars over the five minutes that can be priced. A missing credit may be
-- zero or cover everything. A missing bid cap is the setting default_bid_cap, or up to $2,000 where a price passed it.
-- The claim is "at least" cost_low if an interval is untested or cannot be priced ("unknown" if that is 0), else
-- "at most" cost_high if a credit is missing, else "range" if the two differ, else "exact".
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
    min(interval_start) filter (hourly_cost is null) as gap_start,
    arg_min(case when shortfall_mw is null then 'shortfall' when transfer_mw is null then 'five-minute transfer'
      else 'base transfer' end, interval_start) filter (hourly_cost is null) as gap_name,
    how_many(added_mw = 0 and hourly_cost > 0) as idle,
    sum(hourly_cost) filter (added_mw = 0) as idle_hourly_cost
  from assisted_five_minutes
  where in_period(interval_start)
  group by area
),
totals as (
  select
    coalesce(area, 'all') as area,
    count(*) as area_count,
    whole_sum(failure_intervals)::bigint as failure_intervals,
    whole_sum(exact(added_mwh)) as added_mwh,
    whole_sum(exact(cost)) as cost,
    sum(untested_intervals)::bigint as untested_intervals,
    sum(coalesce(unpriced, 0))::bigint as unpriced_five_minutes,
    sum(coalesce(low, 0)) / 12 as cost_low,
    sum(coalesce(high, 0)) / 12 as cost_high,
    bool_or(is_credit_open is true) as lacks_credit,
    bool_or(is_cap_assumed is true) as assumes_cap,
    sum(coalesce(summed_mw, 0)) / 12 as known_added_mwh,
    bool_and(untested_intervals + coalesce(unmeasured, 0) = 0) as is_added_whole,
    min(gap_start) as first_unpriced,
    arg_min(gap_name, (gap_start, area)) filter (gap_start is not null) as first_missing,
    sum(coalesce(idle, 0))::bigint as idle_five_minutes,
    sum(coalesce(idle_hourly_cost, 0)) / 12 as idle_cost
  from assistance
  left join priced using (area)
  group by rollup (area)
)
select
  *,
  case
    when untested_intervals + unpriced_five_minutes > 0 then if(cost_low > 0, 'at least', 'unknown')
    when lacks_credit then 'at most'
    when cost_low < cost_high then 'range'
    else 'exact'
  end as claim,
  exists (from calendar_hours where assistance_offered and in_period(hour_start)) as is_offered
from totals
