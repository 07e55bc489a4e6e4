-- The share of the conformance that transfers met in each block of four hours of induced_transfer_points, for the
-- blocks that have a curve.
-- keys: area, market, hour_ending
select
  area, market, hour_ending,
  hour_ending + 3 as last_hour_ending,
  percent_of(exact_sum(induced * sign(conformance_mw)), exact_sum(abs(conformance_mw))) as transfer_percent
from induced_transfer_points
semi join induced_transfer_curves using (market, hour_ending)
where hour_ending > 0
group by area, market, hour_ending
