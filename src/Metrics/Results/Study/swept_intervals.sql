-- The sweeps that the study draws. In each market, they are the solved cases with the most conformance on two days. The
-- first is the day of highest load among the days shown. The second is the day with the most conformance in the lighter
-- half of the period's days, or else the day of lowest load. Outlier days come last, and --days narrows the choice.
-- keys: market, interval_start
with peaks as (
  select
    market, trade_date, if(market = 'HASP', hour_start, interval_start) as case_start, is_outlier,
    abs(conformance_mw) as size_mw
  from conformed_intervals
  join calendar using (interval_start)
  where days = 'all'
  qualify row_number() over (partition by market, trade_date order by abs(conformance_mw) desc, interval_start) = 1
),
candidates as (
  select
    peaks.*,
    load_rank,
    load_rank > (select (max(load_rank) + 1) / 2 from focus_days) as is_light,
    trade_date in (select trade_date from offer_days) as is_shown
  from peaks
  join focus_days using (trade_date)
  where is_shown or not exists (from requested_days)
),
chosen as (
  from candidates
  qualify row_number() over (partition by market order by not is_shown, is_outlier, load_rank) = 1
    or row_number() over (partition by market order by is_outlier, if(is_light, size_mw, 0) desc, load_rank desc) = 1
)
select market, case_start + to_minutes(minutes) as interval_start, case_start, is_light
from chosen, range(0, 60, 15) as each_step (minutes)
where market = 'HASP' or minutes = 0
