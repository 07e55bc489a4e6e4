-- The tested intervals during energy emergency alerts, by the alert's severity. A watch or level 1 is mild, and level 2
-- or 3 is severe. An interval in two alerts counts once, under the more severe.
-- keys: severity
with graded as (
  select
    alert_outcomes.area,
    interval_start,
    bool_or(failed) as failed,
    max(case
      when regexp_matches(level, '(^|\D)[23](\D|$)') then 3
      when regexp_matches(lower(level), '(^|\D)1(\D|$)|watch') then 2
      else 1
    end) as grade
  from alert_outcomes
  join emergency_alerts using (area, alert_start)
  group by all
)
select
  ['unknown', 'mild', 'severe'][grade] as severity,
  count(*) as tested_intervals,
  how_many(not failed) as passed_intervals,
  percent_of(how_many(not failed), count(*)) as passed_percent
from graded
group by grade
