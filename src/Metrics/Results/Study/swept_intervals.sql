-- The sweeps that the study draws. In each market, they are the solved cases with the most conformance on the day of
-- highest load and on the day of lowest load, among the days shown that have any. Outlier days come last.
-- keys: market, interval_start
with peaks as (
  select market, trade_date, if(market = 'HASP', hour_start, interval_start) as case_start, is_outlier
  from conformed_intervals
  join calendar using (interval_start)
  where days = 'all'
  qualify row_number() over (partition by market, trade_date order by abs(conformance_mw) desc, interval_start) = 1
),
chosen as (
  select market, case_start
  from peaks
  join focus_days using (trade_date)
  semi join offer_days using (trade_date)
  qualify row_number() over (partition by market order by is_outlier, load_rank) = 1
    or row_number() over (partition by market order by is_outlier, load_rank desc) = 1
)
select market, case_start + to_minutes(minutes) as interval_start, case_start
from chosen, range(0, 60, 15) as each_step (minutes)
where market = 'HASP' or minutes = 0
