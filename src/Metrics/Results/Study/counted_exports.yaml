reads:
  intertie_bids: by area, hour_start where kind = 'export'
  markets: where market = 'HASP'
  test_outcomes: where is_final(run) and test = 'capacity' and direction = 'up'
columns:
  counts_low_priority: Whether the area's capacity test counts low-priority exports under that day's rules.
  counted_export_mw: The cleared exports that the test counts.
  low_priority_mw: Cleared economic exports, and real-time self-schedules without high priority.
  hasp_transfer_mw: The net transfer into the area that HASP planned.
  matched_mw: The lesser of the low-priority exports and the planned net import.
  shortfall_mw: The shortfall of the final upward capacity test, if it failed.
  cleared_export_mw: All cleared exports, whether or not the test counts them.
