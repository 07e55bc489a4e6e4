-- Which forecast each area's requirements apply to. On a trade date with no RSE forecast they fall back on ADVISORY,
-- which is made closer to real time, so coverage on such days is higher than the test's would be.
-- A forecast counts only if it has load, solar and wind. An area with none is listed too.
-- keys: area
-- twin: load alone
select
  area,
  count(distinct trade_date) filter (source = 'RSE') as rse_days,
  count(distinct trade_date) filter (source = 'ADVISORY') as advisory_days,
  how_many(source = 'RSE') as rse_intervals,
  how_many(source = 'ADVISORY') as advisory_intervals
from uncertainty_areas
left join (uncertainty_bands join calendar_hours on hour_start = date_trunc('hour', interval_start)) using (area)
group by area
