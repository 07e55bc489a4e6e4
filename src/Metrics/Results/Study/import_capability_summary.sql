-- import_capability_binding over the whole period.
-- keys: area
select
  area,
  sum(intervals)::bigint as intervals,
  sum(binding_intervals)::bigint as binding_intervals,
  min(least_margin_mw) as least_margin_mw,
  sum(summed_raise_mw) / sum(intervals) as average_raised_mw
from import_capability_binding
group by area
