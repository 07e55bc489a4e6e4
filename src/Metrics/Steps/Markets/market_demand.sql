-- Forecasts and market values side by side, for the period. market is RSE, HASP, ADVISORY, FMM or RTD.
-- needs: forecasts or markets
-- stored: for the run
select
  area,
  market,
  interval_start,
  load_mw,
  solar_mw,
  wind_mw,
  conformance_mw,
  pump_load_mw,
  loss_adjustment_mw,
  transfer_mw
from (select * rename (source as market) from forecasts where in_period(interval_start))
full join (from markets where in_period(interval_start)) using (area, market, interval_start)
