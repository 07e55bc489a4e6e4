reads:
  rse_inputs: same
  area_capability: >
    where (this.area, this.interval_start, this.run) in (select area, interval_start, run from rse_inputs
    where base_generation_mw + base_import_mw + base_export_mw + bid_range_up_mw + bid_range_down_mw
    + ramp_up_mw + ramp_down_mw is null)
