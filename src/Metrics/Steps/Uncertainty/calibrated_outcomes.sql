-- Each final flexibility test of the period, recomputed with the calibrated requirement in place of the one that it
-- used. The diversity benefit keeps its share of the uncertainty, the transfer capability still bounds the discount,
-- and the tolerance follows the new uncertainty. failed_at_same_benefit leaves the benefit's MW as they were.
-- needs: rse_inputs(load_change_mw)
-- optional: yes
-- stored: for the run
with swapped as (
  select
    tests.*,
    source,
    as_published(if(direction = 'up', calibrated_up_mw, calibrated_down_mw)) as calibrated_mw,
    requirement_mw - available_mw - uncertainty_mw + discount_mw + calibrated_mw as undiscounted_mw,
    if(uncertainty_mw = 0, diversity_mw, exact(diversity_mw::double * calibrated_mw / uncertainty_mw))
      as scaled_diversity_mw,
    flexibility_tolerance(choices, calibrated_mw) as forgiven_mw
  from (from recomputed_tests where is_final(run) and in_period(interval_start) and test = 'flexibility') as tests
  left join uncertainty_bands using (area, interval_start)
  cross join method_settings as choices
)
select
  area,
  interval_start,
  direction,
  source = 'ADVISORY' as is_on_advisory,
  failed as failed_before,
  undiscounted_mw - smaller(transfer_capability_mw, scaled_diversity_mw + credit_mw) > forgiven_mw as failed_after,
  undiscounted_mw - discount_mw > forgiven_mw as failed_at_same_benefit
from swapped
