-- Tight tests, as margins_by_month defines them, in the period and on the same dates a year before.
-- keys: area, test, direction
with years as (
  select
    coalesce(area, 'all') as area, test, direction, is_now,
    sum(columns('^(tests|tight_tests)$'))::bigint,
    percent_of(sum(daily_margins.tight_tests), sum(daily_margins.tests)) as tight_percent,
    count(distinct trade_date) filter (daily_margins.tight_tests > 0) as tight_days,
    covers_too_little(sum(daily_margins.tests) / count(distinct area), from_day, through_day) as is_partial
  from daily_margins
  join compared_years on trade_date between from_day and through_day
  group by rollup (area), test, direction, is_now, from_day, through_day
)
select
  now.* exclude (is_now, is_partial),
  earlier.tight_percent as year_before_tight_percent,
  earlier.tight_days as year_before_tight_days,
  now.tight_percent - earlier.tight_percent as change_points,
  now.is_partial or earlier.is_partial is true as is_partial
from (from years where is_now) as now
left join (from years where not is_now) as earlier using (area, test, direction)
