-- The event days: why each was chosen, and the focus area's peak load, upward failures and highest FMM net imports on
-- it. Charts close in on the clock hours of the day's four-hour stretch with the most failures, and show at least two.
-- keys: area, trade_date
-- needs: event_tests or event_transfers
-- works without: failed_intervals
with upward as (
  select
    trade_date, interval_start, capacity_failed, flexibility_failed,
    count(*) over stretch as in_stretch, max(interval_start) over stretch as last_in_stretch
  from failed_intervals
  join shown_intervals using (area, interval_start)
  where direction = 'up'
  window stretch as (
    partition by trade_date order by interval_start range between current row and interval 225 minute following)
),
failures as (
  select
    trade_date,
    how_many(capacity_failed and not flexibility_failed) as capacity_only,
    how_many(flexibility_failed and not capacity_failed) as flexibility_only,
    how_many(capacity_failed and flexibility_failed) as "both",
    hour_of(arg_min(interval_start, (-in_stretch, interval_start))) as first_hour,
    hour_of(arg_min(last_in_stretch, (-in_stretch, interval_start))) as last_hour
  from upward
  group by trade_date
),
imports as (
  select
    trade_date,
    max(fmm_transfer_mw) as peak_import_mw,
    case when count(fmm_transfer_mw) filter (failed_test is not null) = count(failed_test)
      then max(fmm_transfer_mw) filter (failed_test is not null) end as failed_import_mw
  from event_transfers
  group by trade_date
)
select
  area, trade_date, reason, peak_load_mw, upward_failures,
  coalesce(capacity_only, 0 * upward_failures) as capacity_only,
  coalesce(flexibility_only, 0 * upward_failures) as flexibility_only,
  coalesce("both", 0 * upward_failures) as "both",
  peak_import_mw,
  failed_import_mw,
  coalesce(smaller(first_hour, last_hour - interval 1 hour), day_start(trade_date)) as close_up_start,
  coalesce(last_hour + interval 1 hour, day_start(trade_date + 1)) as close_up_end
from event_days
left join focus_days using (trade_date)
left join failures using (trade_date)
left join imports using (trade_date)
cross join focus_area
