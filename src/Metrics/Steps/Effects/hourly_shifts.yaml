reads:
  conformance_runs: by hour_start
  rerun_resources: by hour_start where hourly and area in (select area from focus_area)
  resource_ranges: by hour_start where is_fixed and area in (select area from focus_area)
  rerun_levels: by hour_start where market = 'HASP'
