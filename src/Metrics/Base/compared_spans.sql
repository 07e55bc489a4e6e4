-- The period, and the one before it: as many whole months if the period is made of those, else as many days.
with measured as (
  select *, day(first_day) = 1 and last_day = last_day(last_day) as is_whole_months from report_period
)
select 'period' as span, first_day, last_day from measured
union all
select
  'before',
  if(is_whole_months,
    (first_day - to_months(date_diff('month', first_day, last_day)::integer + 1))::date,
    first_day - (last_day - first_day + 1)::integer),
  first_day - 1
from measured
