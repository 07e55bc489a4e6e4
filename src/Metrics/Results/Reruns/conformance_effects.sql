-- Mean changes that conformance caused, over the solved intervals that had any. Upward and downward conformance are
-- kept apart, since they would cancel.
-- keys: area, market, direction, days
select
  area,
  market,
  if(conformance_mw > 0, 'up', 'down') as direction,
  days,
  count(*) as intervals,
  avg(conformance_mw) as average_conformance_mw,
  avg(transfer_change_mw) as transfer_change_mw,
  avg(generation_change_mw) as generation_change_mw,
  avg(import_change_mw) as import_change_mw,
  avg(export_reduction_mw) as export_reduction_mw,
  avg(relaxation_change_mw) as relaxation_change_mw,
  percent_of(sum(transfer_change_mw), sum(conformance_mw)) as transfer_percent,
  min(percent_of(transfer_change_mw, conformance_mw)) as lowest_transfer_percent,
  max(percent_of(transfer_change_mw, conformance_mw)) as highest_transfer_percent,
  -avg(export_reduction_mw) as export_change_mw,
  direction = max(direction) over (partition by market, days) as is_leading,
  count(distinct if(market = 'HASP', hour_of(interval_start), interval_start)) as cases,
  exact(median(percent_of(transfer_change_mw, conformance_mw))) as median_transfer_percent,
  exact(median(conformed_intervals.transfer_change_mw::double)) as median_transfer_change_mw
from conformed_intervals
group by area, market, direction, days
