-- Each five minutes of an upward failure on an opted-in trade date.
-- added = max(0, RTD transfer - limit), and dynamic = max(0, RTD transfer - base transfer).
-- The quantity is the shortfall if the dynamic transfer covers it, else max(0, dynamic - credit).
-- cost = quantity x bid cap / 12, an estimate and not a settlement.
-- keys: area, interval_start
-- needs: opted_in_days
-- needs: failed_intervals
-- works without: failure_five_minutes
select
  area,
  interval_start,
  shortfall_mw,
  transfer_mw,
  base_transfer_mw,
  limit_mw,
  larger(0, transfer_mw - limit_mw) as added_mw,
  larger(0, transfer_mw - base_transfer_mw) as dynamic_mw,
  credit_mw,
  assistance_quantity(shortfall_mw, dynamic_mw, credit_mw) as quantity_mw,
  bid_cap,
  quantity_mw::decimal(38, 6) * bid_cap / 12 as cost
from failure_five_minutes
where opted_in
