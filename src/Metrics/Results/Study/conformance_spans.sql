-- The focus area's mean conformance in each market over the period, the one before it and the same dates a year before.
-- keys: area, market, span
-- needs: markets(conformance_mw)
with spans as (
  from compared_spans
  union all select 'year before', year_before_first_day, year_before_last_day from report_period
)
select
  area, market, span, first_day, last_day,
  count(*) as intervals,
  avg(conformance_mw) as average_mw,
  not covers_too_little(intervals * series_minutes(market) / 15, first_day, last_day) as is_complete
from markets
semi join focus_area using (area)
join (select *, day_start(first_day) as start_at, day_start(last_day + 1) as end_at from spans)
  on interval_start >= start_at and interval_start < end_at
where market in ('HASP', 'FMM', 'RTD') and conformance_mw is not null
group by area, market, span, first_day, last_day
