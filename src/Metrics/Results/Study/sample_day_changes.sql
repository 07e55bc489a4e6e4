-- The focus area's changes of net transfer and of demand between markets, for each five minutes of the sample days.
-- Each is the later market less the earlier, so a negative change of transfer is a buy-back of imports.
-- keys: area, quantity, step, interval_start
-- needs: markets(transfer_mw) or forecasts(load_mw)
-- works without: market_changes
select area, quantity, step, shown.interval_start, trade_date, change_mw
from (
  select *, if(step = 'HASP-FMM', quarter_hour(interval_start), interval_start) as step_start
  from calendar, unnest(['HASP-FMM', 'FMM-RTD', 'HASP-RTD']) as each_step (step)
  where trade_date in (select trade_date from sample_days)
) as shown
join (select * rename (interval_start as step_start) from market_changes) using (step, step_start)
where area = (select area from focus_area) and quantity in ('transfer', 'demand')
