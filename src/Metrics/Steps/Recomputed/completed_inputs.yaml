# Other rows count only where a term is not given.
reads:
  rse_inputs:
    - same
    - >
      by interval_start, run where (this.area, this.interval_start, this.run) in (
      select area, interval_start, run from rse_inputs where diversity_up_mw + diversity_down_mw is null)
  area_capability: >
    where (this.area, this.interval_start, this.run) in (select area, interval_start, run from rse_inputs
    where base_generation_mw + base_import_mw + base_export_mw + bid_range_up_mw + bid_range_down_mw
    + ramp_up_mw + ramp_down_mw is null)
  intertie_uncertainty: >
    where (this.area, this.interval_start, this.run) in (
    select area, interval_start, run from rse_inputs where intertie_up_mw + intertie_down_mw is null)
  markets: >
    by area where market = 'FMM' and interval_start = before_hour(this.interval_start)
    and (this.area, this.interval_start, this.run) in (
    select area, interval_start, run from rse_inputs where undersupply_mw is null)
  reported_runs: none
