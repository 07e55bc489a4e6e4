-- Each area's final (T-40) results in the period and in the one before it, which has as many whole months, or else
-- days. An interval counts once, whichever tests it failed. Amounts are empty if a failure's shortfall is unknown.
-- keys: area, span
with tested as (
  select area, span, first_day, last_day, sum(intervals)::bigint as tested_intervals
  from (select area, trade_date, max(intervals) as intervals from daily_outcomes group by all)
  join compared_spans on trade_date between first_day and last_day
  group by all
),
untested as (
  select area, span, sum(untested_intervals)::bigint as untested_count
  from untested_days join compared_spans on trade_date between first_day and last_day
  group by all
),
failed as (
  select
    area,
    span,
    count(distinct (direction, episode_start)) as episodes,
    count(distinct interval_start) as failed_count,
    count(*) = count(shortfall_mw) as is_sized,
    max(shortfall_mw) as highest_mw,
    sum(shortfall_mw) as summed_mw
  from episode_intervals
  group by all
)
select
  tested.*,
  coalesce(failed.episodes, 0) as episodes,
  coalesce(failed_count, 0) as failure_intervals,
  percent_of(failure_intervals, tested_intervals) as failure_percent,
  case when is_sized then highest_mw end as worst_shortfall_mw,
  case when is_sized then summed_mw / 4 when failure_intervals = 0 then 0 end as shortfall_mwh,
  covers_too_little(tested_intervals, first_day, last_day) as is_partial,
  coalesce(failed.episodes, 0) < 10 as is_few,
  coalesce(untested_count, 0) as untested_intervals
from tested
left join untested using (area, span)
left join failed using (area, span)
