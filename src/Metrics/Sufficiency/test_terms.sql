-- Every term of the two tests, by direction. A value in rse_inputs goes first. Where it is absent:
-- base schedules, bid range and ramp come from the resources, and the intertie adder from intertie_schedules;
-- the diversity benefit is the area's uncertainty x (1 - the footprint's / the sum over areas);
-- undersupply is that of the last FMM interval before the hour, less its conformance.
-- stored: no
with summed_uncertainty as (
  select interval_start, run, whole_sum(uncertainty_up_mw) as up_mw, whole_sum(uncertainty_down_mw) as down_mw
  from rse_inputs
  where in_reach(interval_start)
  group by all
),
earlier_undersupply as (
  select
    area,
    interval_start + interval 15 minute as hour_start,
    case when infeasibility_mw <= 0 then 0 else larger(0, infeasibility_mw - conformance_mw) end as undersupply_mw
  from markets
  where market = 'FMM' and minute(interval_start) = 45 and in_reach(interval_start + interval 15 minute)
),
filled as (
  select
    area,
    interval_start,
    run,
    capacity_uncertainty,
    capacity_intertie,
    flexibility_undersupply,
    given,
    summed,
    load_mw + coalesce(given.base_export_mw, fleet.base_export_mw) - coalesce(given.base_import_mw, fleet.base_import_mw)
      - coalesce(given.base_generation_mw, fleet.base_generation_mw) as imbalance_mw,
    coalesce(given.undersupply_mw, earlier.undersupply_mw) as undersupply_mw,
    coalesce(given.bid_range_up_mw, fleet.bid_range_up_mw) as bid_range_up_mw,
    coalesce(given.bid_range_down_mw, fleet.bid_range_down_mw) as bid_range_down_mw,
    coalesce(given.ramp_up_mw, fleet.ramp_up_mw) as ramp_up_mw,
    coalesce(given.ramp_down_mw, fleet.ramp_down_mw) as ramp_down_mw,
    coalesce(given.intertie_up_mw, adder.intertie_up_mw) as intertie_up_mw,
    coalesce(given.intertie_down_mw, adder.intertie_down_mw) as intertie_down_mw
  from rse_inputs as given
  join calendar using (interval_start)
  join summed_uncertainty as summed using (interval_start, run)
  left join area_capability as fleet using (area, interval_start)
  left join intertie_uncertainty as adder using (area, hour_start)
  left join earlier_undersupply as earlier using (area, hour_start)
  where in_reach(interval_start)
)
select
  area,
  interval_start,
  run,
  direction,
  capacity_uncertainty,
  capacity_intertie,
  flexibility_undersupply,
  if(up, imbalance_mw, -imbalance_mw) as imbalance_mw,
  if(up, given.load_change_mw, -given.load_change_mw) as load_change_mw,
  if(up, undersupply_mw, 0) as undersupply_mw,
  if(up, intertie_up_mw, intertie_down_mw) as intertie_mw,
  if(up, given.uncertainty_up_mw, given.uncertainty_down_mw) as uncertainty_mw,
  if(up,
    coalesce(given.diversity_up_mw, diversity_benefit(given.uncertainty_up_mw, given.footprint_uncertainty_up_mw, summed.up_mw)),
    coalesce(given.diversity_down_mw, diversity_benefit(given.uncertainty_down_mw, given.footprint_uncertainty_down_mw, summed.down_mw))
  ) as diversity_mw,
  if(up, given.credit_up_mw, given.credit_down_mw) as credit_mw,
  if(up, given.import_capability_mw, given.export_capability_mw) as transfer_capability_mw,
  if(up, bid_range_up_mw, bid_range_down_mw) as bid_range_mw,
  if(up, ramp_up_mw, ramp_down_mw) as ramp_mw
from filled, (values ('up', true), ('down', false)) as directions (direction, up)
