-- The focus area's net imports against its unloaded capacity, which is its upward bid range, on event days. Net imports
-- are the advisory ones known when the test ran, where the data has them, and otherwise the FMM's.
-- keys: area, interval_start
select
  area,
  interval_start,
  trade_date,
  coalesce(advisory_transfer_mw, fmm_transfer_mw) as net_import_mw,
  bid_range_mw,
  imbalance_mw,
  with_uncertainty_mw,
  net_import_mw > bid_range_mw as imports_exceed,
  capacity_requirement_mw <= bid_range_mw as passes_capacity
from event_tests
join event_transfers using (area, interval_start, trade_date)
semi join event_days using (trade_date)
