-- rse_inputs with absent base schedules, bid range and ramp capability taken from the resources.
-- needs: rse_inputs
-- works without: area_capability
-- stored: no
select given.* replace (
  coalesce(given.base_generation_mw, fleet.base_generation_mw) as base_generation_mw,
  coalesce(given.base_import_mw, fleet.base_import_mw) as base_import_mw,
  coalesce(given.base_export_mw, fleet.base_export_mw) as base_export_mw,
  coalesce(given.bid_range_up_mw, fleet.bid_range_up_mw) as bid_range_up_mw,
  coalesce(given.bid_range_down_mw, fleet.bid_range_down_mw) as bid_range_down_mw,
  coalesce(given.ramp_up_mw, fleet.ramp_up_mw) as ramp_up_mw,
  coalesce(given.ramp_down_mw, fleet.ramp_down_mw) as ramp_down_mw)
from rse_inputs as given
left join area_capability as fleet using (area, interval_start)
