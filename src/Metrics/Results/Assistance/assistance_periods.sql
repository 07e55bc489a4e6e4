-- Unbroken runs of opted-in trade dates within the period.
-- keys: area, start_date
-- needs: assistance_optins(start_date)
with numbered as (
  select area, trade_date, trade_date - (row_number() over (partition by area order by trade_date))::integer as run_id
  from opted_in_days, report_period
  where trade_date between first_day and last_day
)
select area, min(trade_date) as start_date, max(trade_date) as end_date, count(*) as days
from numbered
group by area, run_id
