columns:
  economic_cleared_percent: The share of the volume of economic bids that cleared.
  self_percent: The share of the volume offered that was self-scheduled.
  cleared_percent: The share of the volume offered that cleared.
counts:
  hours: Hours with such bids.
  trade_dates: Days with such bids.
  period_hours: Hours in the period.
