-- Base schedules, bid range and ramp capability of an area, summed over its resources.
-- One resource with an unknown value makes that sum unknown.
select
  area,
  interval_start,
  exact(whole_sum(case when kind <> 'generator' then 0 when kind = 'generator' then base_schedule_mw end))
    as base_generation_mw,
  exact(whole_sum(case when kind = 'import' then base_schedule_mw else 0 end)) as base_import_mw,
  exact(whole_sum(case when kind = 'export' then base_schedule_mw else 0 end)) as base_export_mw,
  exact(whole_sum(bid_range_up_mw)) as bid_range_up_mw,
  exact(whole_sum(bid_range_down_mw)) as bid_range_down_mw,
  exact(whole_sum(ramp_up_mw)) as ramp_up_mw,
  exact(whole_sum(ramp_down_mw)) as ramp_down_mw
from resource_capability
group by all
