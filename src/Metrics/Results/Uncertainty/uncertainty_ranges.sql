-- How far each method's requirement moves from day to day: its greatest minus its least value of the period, averaged
-- over the times of day and directions that have both methods.
-- keys: area
-- twin: load alone
select
  coalesce(area, 'all') as area,
  exact_avg(histogram_max_mw - histogram_min_mw) as histogram_range_mw,
  exact_avg(mosaic_max_mw - mosaic_min_mw) as mosaic_range_mw
from uncertainty_profile
where histogram_max_mw + mosaic_max_mw is not null
group by rollup (uncertainty_profile.area)
having count(*) > 0
