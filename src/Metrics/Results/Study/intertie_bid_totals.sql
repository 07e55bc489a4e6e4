-- The shares of the volume in intertie_bids that were self-scheduled and that cleared, over the hours with bids.
-- keys: area, kind
select
  area,
  kind,
  percent_of(sum(if(priority = 'economic', 0, offered_mw)), whole_sum(offered_mw)) as self_percent,
  percent_of(whole_sum(cleared_mw), whole_sum(offered_mw)) as cleared_percent,
  count(distinct interval_start) as hours,
  count(distinct trade_date) as trade_dates,
  any_value(date_diff('hour', start_at, end_at)) as period_hours,
  percent_of(whole_sum(if(priority = 'economic', cleared_mw, 0)), whole_sum(if(priority = 'economic', offered_mw, 0)))
    as economic_cleared_percent
from intertie_bids
join calendar using (interval_start)
cross join report_period
group by all
