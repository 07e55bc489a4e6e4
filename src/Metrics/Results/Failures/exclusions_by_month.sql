-- The invalid failures of the final (T-40) tests by their reason, for the 15 months up to the period's last day.
-- keys: area, month, reason
select
  area,
  month,
  coalesce(reason, if(is_listed, 'No reason given', 'Marked invalid in the data')) as reason,
  count(*) as failures,
  min(interval_start) as first_start,
  max(interval_start) as last_start
from invalid_tests
join calendar using (interval_start)
cross join report_period
where trade_date between trend_first_day and last_day
group by all
