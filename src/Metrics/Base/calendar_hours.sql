-- Every hour from two years before the period to the day after it, with its trade date and that date's rules.
-- hour_ending follows the market: 3 is absent in spring, and the repeated autumn hour is 25.
-- clock_hour is 0 to 23, and the repeated hour has the same one as the hour before.
with hours as (
  select hour_start, pacific_clock(hour_start) as clock
  from report_period,
    unnest(range(day_start(first_day - interval 2 year), day_start(last_day + 2), interval 1 hour))
      as each_hour (hour_start)
)
select
  hour_start,
  clock::date as trade_date,
  strftime(clock, '%Y-%m') as month,
  hour(clock)::integer as clock_hour,
  case when clock = lag(clock) over (order by hour_start) then 25 else hour(clock) + 1 end::integer as hour_ending,
  market_rules.* exclude (from_day, until_day)
from hours
join market_rules on clock::date >= from_day and clock::date < until_day
order by hour_start
