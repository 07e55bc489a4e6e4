-- The requirement that the test used beside our recomputation by the market's method of that trade date, with the
-- number of five-minute errors that each covered.
-- stored: for the run
with recomputed as (
  select
    area,
    interval_start,
    as_published(if(uncertainty_sample = 'DayType', histogram_up_mw, mosaic_up_mw)) as recomputed_up_mw,
    as_published(if(uncertainty_sample = 'DayType', histogram_down_mw, mosaic_down_mw)) as recomputed_down_mw,
    exact(columns('^error_._mw$'))
  from uncertainty_bands
  join calendar_hours on hour_start = hour_of(interval_start)
)
select
  area,
  interval_start,
  up_mw,
  down_mw,
  recomputed_up_mw,
  recomputed_down_mw,
  abs(recomputed_up_mw - up_mw) + abs(recomputed_down_mw - down_mw) as gaps_mw,
  how_many_of(error_1_mw is not null, error_2_mw is not null, error_3_mw is not null) as observations,
  covered_of(error_1_mw, error_2_mw, error_3_mw, up_mw, down_mw) as used_covered,
  covered_of(error_1_mw, error_2_mw, error_3_mw, recomputed_up_mw, recomputed_down_mw) as recomputed_covered
from used_requirements
join recomputed using (area, interval_start)
where gaps_mw is not null
