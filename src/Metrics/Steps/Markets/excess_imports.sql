-- The focus area's intervals that passed the recomputed upward capacity test, with the signed parts of its net imports
-- less its bid range. Where the data has an advisory transfer, the advisory values go before the FMM's. A change of the
-- net base import at the top of an hour is taken to ramp over twenty minutes, which moves a sixth of it into the
-- interval on each side.
-- needs: markets(transfer_mw)
-- works without: scheduled_inputs
with demand as materialized (
  from market_demand where area = (select area from focus_area) and market in ('RSE', 'ADVISORY', 'FMM')
),
schedules as materialized (
  select interval_start, load_mw, base_import_mw - base_export_mw as net_mw
  from scheduled_inputs
  where area = (select area from focus_area) and is_final(run)
    and (in_period_or_just_before(interval_start) or interval_start = getvariable('period_end'))
),
outcomes as (
  select
    interval_start,
    coalesce(advisory.transfer_mw, fmm.transfer_mw) as net_import_mw,
    coalesce(advisory.conformance_mw, fmm.conformance_mw) as conformance_mw,
    coalesce(advisory.pump_load_mw, fmm.pump_load_mw) as pump_load_mw,
    coalesce(advisory.loss_adjustment_mw, fmm.loss_adjustment_mw) as loss_adjustment_mw,
    coalesce(advisory.load_mw, fmm.load_mw) as market_load_mw,
    coalesce(advisory.solar_mw + advisory.wind_mw, fmm.solar_mw + fmm.wind_mw) as market_renewables_mw
  from (from demand where market = 'FMM') as fmm
  full join (from demand where market = 'ADVISORY' and transfer_mw is not null) as advisory using (interval_start)
)
select
  tests.area,
  interval_start,
  net_import_mw - available_mw as excess_mw,
  conformance_mw,
  pump_load_mw,
  exact(if(minute(interval_start) in (0, 45), (own.net_mw - beside.net_mw) / 6, 0)) as intertie_ramp_mw,
  loss_adjustment_mw,
  market_load_mw - own.load_mw as load_timing_mw,
  rse.solar_mw + rse.wind_mw - market_renewables_mw as renewable_timing_mw,
  imbalance_mw - requirement_mw as adders_mw,
  requirement_mw - available_mw as spare_mw
from (
  from recomputed_tests
  where area = (select area from focus_area) and is_final(run) and in_period(interval_start)
    and test = 'capacity' and direction = 'up' and not failed
) as tests
join outcomes using (interval_start)
join schedules as own using (interval_start)
left join (select interval_start, solar_mw, wind_mw from demand where market = 'RSE') as rse using (interval_start)
left join (select interval_start as beside_start, net_mw from schedules) as beside
  on beside_start = interval_start + to_minutes(if(minute(interval_start) = 0, -15, 15))
where net_import_mw is not null
