-- The points of each scatter of induced transfer against conformance: in MW or as a percentage of the conformance,
-- for all hours together (hour_ending 0), and in MW for each hour of all days.
select market, 'mw' as measure, days, 0 as hour_ending, interval_start, conformance_mw, transfer_change_mw as induced
from conformed_intervals
union all
select market, 'percent', days, 0, interval_start, conformance_mw, exact(percent_of(transfer_change_mw, conformance_mw))
from conformed_intervals
union all
select market, 'mw', days, hour_ending, interval_start, conformance_mw, transfer_change_mw
from conformed_intervals
where days = 'all'
