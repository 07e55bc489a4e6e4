reads:
  upward_limits: where is_imposed and limit_source <> 'by_published_limit'
columns:
  average_mw: The mean room above the base transfer.
  none_percent: The share of limits with no room.
  up_to_50_percent: The share of limits with room of up to 50 MW.
  up_to_200_percent: The share of limits with room of over 50 and up to 200 MW.
  over_200_percent: The share of limits with room of over 200 MW.
counts:
  intervals: Imposed limits that were worked out from transfers.
  none: Limits with no room above the base transfer.
  up_to_50: Limits with room of up to 50 MW.
  up_to_200: Limits with room of over 50 and up to 200 MW.
  over_200: Limits with room of over 200 MW.
