-- Every term of the two tests, by direction. Downward, the imbalance and the load change turn sign.
-- stored: no
select
  area,
  interval_start,
  run,
  direction,
  is_fully_reported,
  capacity_uncertainty,
  capacity_intertie,
  flexibility_undersupply,
  if(up, shortage_mw, -shortage_mw) as imbalance_mw,
  if(up, load_change_mw, -load_change_mw) as load_change_mw,
  if(up, undersupply_mw, 0) as undersupply_mw,
  if(up, intertie_up_mw, intertie_down_mw) as intertie_mw,
  if(up, uncertainty_up_mw, uncertainty_down_mw) as uncertainty_mw,
  if(up, diversity_up_mw, diversity_down_mw) as diversity_mw,
  if(up, credit_up_mw, credit_down_mw) as credit_mw,
  if(up, import_capability_mw, export_capability_mw) as transfer_capability_mw,
  if(up, bid_range_up_mw, bid_range_down_mw) as bid_range_mw,
  if(up, ramp_up_mw, ramp_down_mw) as ramp_mw
from (select *, load_mw + base_export_mw - base_import_mw - base_generation_mw as shortage_mw from completed_inputs),
  (values ('up', true), ('down', false)) as directions (direction, up)
