-- The points of each scatter of induced transfer against conformance: in MW or as a percentage of the conformance,
-- for all hours together (hour_ending 0), and in MW for each block of four hours of all days, named by its first.
-- A few days have too few points for a curve in each hour, which only reports of release 1.x draw.
select market, 'mw' as measure, days, 0 as hour_ending, interval_start, conformance_mw, transfer_change_mw as induced
from conformed_intervals
union all
select market, 'percent', days, 0, interval_start, conformance_mw, exact(percent_of(transfer_change_mw, conformance_mw))
from conformed_intervals
union all
select
  market, 'mw', days, if(is_release_1, hour_ending, (hour_ending - 1) // 4 * 4 + 1), interval_start, conformance_mw,
  transfer_change_mw
from conformed_intervals, report_period
where days = 'all'
