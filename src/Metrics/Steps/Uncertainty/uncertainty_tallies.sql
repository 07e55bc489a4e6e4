-- Sums over the five-minute intervals that have a requirement and an RTD forecast, for each interval of the hour.
-- The error is RTD net load minus the net load that was tested, and the miss is how far it lies beyond the requirement.
-- needs: forecasts[RTD](load_mw, solar_mw, wind_mw)
-- twin: load alone
select
  area,
  method,
  (minute(interval_start) // 15 + 1)::integer as interval_of_hour,
  is_shared,
  count(*) as observations,
  how_many(is_covered(error_mw, up_mw, down_mw)) as covered,
  sum(up_mw) as total_up_mw,
  sum(down_mw) as total_down_mw,
  sum(greatest(exact(0), error_mw - up_mw, -down_mw - error_mw)) as total_miss_mw
from uncertainty_methods
unpivot (error_mw for five_minutes in (error_1_mw, error_2_mw, error_3_mw))
group by all
