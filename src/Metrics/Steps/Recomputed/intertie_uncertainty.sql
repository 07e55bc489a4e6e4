-- The intertie adder of each hour: the lesser of the relative percentile times the schedule's size and the absolute
-- percentile, and at least 0. Upward uses the low percentiles, downward the high ones.
select
  area,
  hour_start,
  exact(larger(0, smaller(-relative_low * abs(scheduled_mw), -absolute_low_mw))) as intertie_up_mw,
  exact(larger(0, smaller(relative_high * abs(scheduled_mw), absolute_high_mw))) as intertie_down_mw
from intertie_schedules
join calendar_hours on hour_start = interval_start
join intertie_percentiles using (area, month)
