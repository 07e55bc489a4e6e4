-- The 2.5th and 97.5th percentiles of actual minus scheduled net imports, in MW and relative to the schedule's size.
-- A sample runs from the 15th of the third month before up to, but not including, the 15th of its month, and applies
-- intertie_lag_months later. Hours with a schedule of zero have no relative deviation.
-- It covers the period, and other months in which rse_inputs lacks the adder.
-- needs: intertie_schedules(scheduled_mw, actual_mw)
with months as (
  select distinct month, (month || '-15')::date - to_months(intertie_lag_months::integer) as sample_end
  from calendar_hours, method_settings
  where in_period(hour_start) or in_reach(hour_start) and hour_start in (
    select hour_of(interval_start) from rse_inputs where intertie_up_mw is null or intertie_down_mw is null)
),
windows as (
  select month, day_start(sample_end - interval 3 month) as start_at, day_start(sample_end) as end_at from months
),
deviations as (
  select
    area,
    month,
    (actual_mw - scheduled_mw)::double as absolute_mw,
    ratio(actual_mw - scheduled_mw, abs(scheduled_mw)) as relative
  from intertie_schedules
  join windows on interval_start >= start_at and interval_start < end_at
  where actual_mw - scheduled_mw is not null
)
select
  area,
  month,
  quantile_cont(absolute_mw, 0.025) as absolute_low_mw,
  quantile_cont(absolute_mw, 0.975) as absolute_high_mw,
  quantile_cont(relative, 0.025) as relative_low,
  quantile_cont(relative, 0.975) as relative_high
from deviations
group by all
