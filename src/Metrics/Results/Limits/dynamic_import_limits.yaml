reads:
  upward_limits: where is_imposed and limit_source <> 'by_published_limit'
columns:
  none_percent: The share of limits with no room.
  up_to_50_percent: The share of limits with room of up to 50 MW.
  up_to_200_percent: The share of limits with room of over 50 and up to 200 MW.
  over_200_percent: The share of limits with room of over 200 MW.
counts:
  intervals: Imposed limits that were worked out from transfers.
