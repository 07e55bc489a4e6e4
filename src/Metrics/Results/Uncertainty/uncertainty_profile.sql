-- The histogram's and mosaic's average, least and greatest requirement by time of day, with the average thresholds.
-- hour_of_day is hours after midnight: 17.25 is the interval from 17:15. The repeated autumn hour is hour ending 2.
-- keys: area, direction, hour_of_day
-- twin: load alone
select
  area,
  direction,
  clock_hour + minute(interval_start) // 15 * 0.25 as hour_of_day,
  exact_avg(histogram_mw) as histogram_average_mw,
  min(histogram_mw) as histogram_min_mw,
  max(histogram_mw) as histogram_max_mw,
  exact_avg(mosaic_mw) as mosaic_average_mw,
  min(mosaic_mw) as mosaic_min_mw,
  max(mosaic_mw) as mosaic_max_mw,
  exact_avg(histogram_threshold_mw) as histogram_threshold_average_mw,
  exact_avg(seasonal_threshold_mw) as seasonal_threshold_average_mw
from uncertainty_directions
join calendar_hours on hour_start = date_trunc('hour', interval_start)
where coalesce(histogram_mw, mosaic_mw) is not null
group by all
