-- The event days: why each was chosen, and the focus area's peak load, upward failures and highest FMM net import on
-- it.
-- keys: area, trade_date
-- needs: event_tests or event_transfers
-- works without: failed_intervals
with failures as (
  select
    trade_date,
    how_many(capacity_failed and not flexibility_failed) as capacity_only,
    how_many(flexibility_failed and not capacity_failed) as flexibility_only,
    how_many(capacity_failed and flexibility_failed) as "both"
  from failed_intervals
  join shown_intervals using (area, interval_start)
  where direction = 'up'
  group by trade_date
),
imports as (
  select trade_date, max(fmm_transfer_mw) as peak_import_mw from event_transfers group by trade_date
)
select
  area, trade_date, reason, peak_load_mw, upward_failures,
  coalesce(capacity_only, 0 * upward_failures) as capacity_only,
  coalesce(flexibility_only, 0 * upward_failures) as flexibility_only,
  coalesce("both", 0 * upward_failures) as "both",
  peak_import_mw
from event_days
left join focus_days using (trade_date)
left join failures using (trade_date)
left join imports using (trade_date)
cross join focus_area
