# Other rows count only where a term is not given.
reads:
  scheduled_inputs: same
  rse_inputs: >
    by interval_start, run where (this.area, this.interval_start, this.run) in (
    select area, interval_start, run from rse_inputs where diversity_up_mw + diversity_down_mw is null)
  intertie_uncertainty: >
    where (this.area, this.interval_start, this.run) in (
    select area, interval_start, run from rse_inputs where intertie_up_mw + intertie_down_mw is null)
  derived_undersupply: >
    where (this.area, this.interval_start, this.run) in (
    select area, interval_start, run from rse_inputs where undersupply_mw is null)
  reported_runs: none
