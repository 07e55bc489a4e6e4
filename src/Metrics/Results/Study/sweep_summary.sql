-- Each case of swept_intervals: the transfer that its conformance induced, and what the first and the second half of
-- that conformance each added. A case of HASP is the mean of its four intervals.
-- keys: area, market, case_start
with halves as (
  select
    area, market, case_start, is_light,
    avg(conformance_mw) filter (conformance_percent = 100) as conformance_mw,
    avg(transfer_change_mw) filter (conformance_percent = 100) as transfer_change_mw,
    avg(transfer_change_mw) filter (conformance_percent = 50) as first_half_mw
  from conformance_sweep
  join swept_intervals using (market, interval_start)
  group by all
)
select halves.*, transfer_change_mw - first_half_mw as second_half_mw, trade_date, peak_load_mw
from halves
join calendar on interval_start = case_start
join focus_days using (trade_date)
