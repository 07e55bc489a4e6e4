-- Each five minutes of an upward failure on an opted-in trade date, over the history that trends cover, with the
-- amounts that assistance_intervals defines. hourly_cost is twelve times the cost, and so an exact decimal.
-- hourly_low and hourly_high bound it where the credit or the bid cap is not given.
-- needs: opted_in_days
-- needs: failed_intervals
-- works without: limited_five_minutes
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
  quantity_mw::decimal(38, 6) * bid_cap as hourly_cost,
  least_quantity(shortfall_mw, dynamic_mw, credit_mw, has_credit)::decimal(38, 6) * bid_cap as hourly_low,
  quantity_mw::decimal(38, 6) * highest_cap as hourly_high,
  has_cap
from limited_five_minutes
where opted_in
