# A bid on any of the days gives its series a row in every hour.
reads:
  intertie_bids: by area, kind where trade_date in (select trade_date from offer_days)
columns:
  grouped_by: Whether bids are split by priority or by price.
  stack_order: The series' place in the stack. [position]
  mw: The volume offered, or for the series Cleared the volume that cleared.
