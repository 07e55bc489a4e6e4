-- counted_exports over the period: where low-priority exports were matched by transfers, where the capacity test
-- counted them, and its failures there that were short by no more than the matched exports.
-- keys: area
select
  area,
  count(*) as intervals,
  avg(counted_export_mw) as counted_export_mw,
  how_many(matched_mw > 0) as matched_intervals,
  avg(matched_mw) filter (matched_mw > 0) as average_matched_mw,
  how_many(is_counted) as counted_intervals,
  avg(matched_mw) filter (is_counted) as average_counted_mw,
  how_many(is_counted and shortfall_mw > 0) as failures,
  how_many(is_counted and shortfall_mw > 0 and shortfall_mw <= matched_mw) as failures_within,
  avg(cleared_export_mw) as cleared_export_mw
from (select *, matched_mw > 0 and counts_low_priority as is_counted from counted_exports)
group by area
