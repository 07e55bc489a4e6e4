-- The event days: why each was chosen, and the focus area's peak load and upward failures on it.
-- keys: area, trade_date
-- needs: event_tests or event_transfers
select area, trade_date, reason, peak_load_mw, upward_failures
from event_days
left join focus_days using (trade_date)
cross join focus_area
