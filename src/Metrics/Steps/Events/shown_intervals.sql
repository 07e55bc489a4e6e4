-- The focus area's five-minute intervals on event days and sample days.
select area, interval_start, trade_date
from calendar, focus_area
where trade_date in (select trade_date from event_days union select trade_date from sample_days)
  and in_period(interval_start)
