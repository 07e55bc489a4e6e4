-- Imports added by assistance energy transfers, and their estimated cost, for each area that opted in. Statistics are
-- over every five minutes of its upward failures. A value is empty if any five minutes that it needs is unknown, or if
-- the area has no upward test on those days. With untested intervals, counts and totals are lower bounds.
-- keys: area
with opted as (
  select
    area, count(*) as days_opted_in, bool_or(tested_intervals > 0) as was_tested,
    sum(untested_intervals)::bigint as untested
  from assisted_days
  cross join report_period
  where trade_date between first_day and last_day
  group by area
),
totals as (
  select
    area,
    count(*) as five_minutes,
    how_many(added_mw > 0) as with_added,
    whole_sum(added_mw) as summed_mw,
    max(added_mw) as highest_mw,
    exact(median(added_mw::double)) as middle_mw,
    whole_sum(quantity_mw::decimal(38, 6) * bid_cap) as hourly_cost
  from assistance_intervals
  group by area
)
select
  area,
  days_opted_in,
  case when was_tested then coalesce(five_minutes // 3, 0) end as failure_intervals,
  case when summed_mw is not null then percent_of(with_added, five_minutes) end as percent_with_added_imports,
  ratio(summed_mw, five_minutes) as average_added_mw,
  case when summed_mw is not null then highest_mw end as max_added_mw,
  if(failure_intervals = 0, 0, summed_mw / 12) as added_mwh,
  if(failure_intervals = 0, 0, hourly_cost / 12) as cost,
  ratio(hourly_cost, summed_mw) as cost_per_added_mwh,
  case when summed_mw is not null then middle_mw end as median_added_mw,
  untested as untested_intervals
from opted
left join totals using (area)
