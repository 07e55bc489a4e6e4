-- The period's fifteen-minute intervals that overlap an energy emergency alert with a known end, and have a result of a
-- final upward test.
-- needs: emergencies
-- optional: yes
select outcomes.area, emergencies.start as alert_start, interval_start, bool_or(failed) as failed
from (from test_outcomes where is_final(run) and direction = 'up' and in_period(interval_start)) as outcomes
join emergencies on emergencies.area = outcomes.area
  and interval_start + interval 15 minute > emergencies.start and interval_start < emergencies."end"
group by all
