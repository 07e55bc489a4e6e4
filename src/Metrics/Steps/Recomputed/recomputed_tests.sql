-- The two tests, recomputed under each trade date's rules. An unknown term makes the outcome unknown.
-- Capacity: imbalance + intertie adder + (uncertainty - diversity benefit), each adder while its rule is in force,
-- against bid range.
-- Flexibility: load change + uncertainty - min(transfer capability, diversity benefit + credit) + undersupply,
-- against ramp capability, with a tolerance.
-- needs: rse_inputs(load_mw|load_change_mw)
-- stored: no
with compared as (
  select
    test_terms.*,
    test,
    imbalance_mw + if(capacity_intertie, intertie_mw, 0) as without_uncertainty_mw,
    smaller(transfer_capability_mw, diversity_mw + credit_mw) as discount_mw,
    exact(if(test = 'capacity',
      without_uncertainty_mw + if(capacity_uncertainty, uncertainty_mw - diversity_mw, 0),
      load_change_mw + uncertainty_mw - discount_mw
        + if(flexibility_undersupply, undersupply_mw, 0))) as requirement_mw,
    if(test = 'capacity', bid_range_mw, ramp_mw) as available_mw,
    if(test = 'capacity', 0, flexibility_tolerance(choices, uncertainty_mw)) as tolerance_mw
  from test_terms, (values ('capacity'), ('flexibility')) as tests (test), method_settings as choices
)
select
  *,
  requirement_mw - available_mw > tolerance_mw as failed,
  case when requirement_mw - available_mw > tolerance_mw then requirement_mw - available_mw end as shortfall_mw
from compared
