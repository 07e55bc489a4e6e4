reads:
  rerun_resources: none
  rerun_footprint: none
