-- Each area's demand without conformance (load forecast + pump load + loss adjustment), its conformance, and the
-- limits on its net transfer after a failure. An area with neither resources nor a load forecast is left out.
-- needs: forecasts[HASP](load_mw) or forecasts[FMM](load_mw)
-- needs: markets[HASP](conformance_mw) or markets[FMM](conformance_mw)
-- works without: transfer_limits
with failure_limits as (
  select
    area,
    interval_start,
    any_value(limit_mw) filter (direction = 'down') as least_transfer_mw,
    any_value(limit_mw) filter (direction = 'up') as most_transfer_mw,
    bool_or(limit_mw is null) as limit_unknown
  from transfer_limits
  where not opted_in
  group by all
),
supplied as (
  select distinct interval_start, area from rerun_resources
)
select
  market,
  interval_start,
  area,
  area = (select area from focus_area) as is_focus,
  exact(demand_of(load_mw, 0, pump_load_mw, loss_adjustment_mw)) as demand_mw,
  conformance_mw,
  bid_cap,
  least_transfer_mw,
  most_transfer_mw,
  coalesce(limit_unknown, false) as limit_unknown
from rerun_footprint
cross join (values ('HASP'), ('FMM')) as rerun (market)
left join (select * rename (source as market) from forecasts) using (area, market, interval_start)
left join markets using (area, market, interval_start)
left join failure_limits using (area, interval_start)
left join supplied using (area, interval_start)
where is_focus or load_mw is not null or supplied.area is not null
