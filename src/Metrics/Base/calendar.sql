-- calendar_hours for every five minutes, so that it joins any interval_start.
-- interval_of_hour numbers the fifteen-minute intervals of an hour from 1 to 4.
-- stored: no
select
  hour_start + to_minutes(minutes) as interval_start,
  (minutes // 15 + 1)::integer as interval_of_hour,
  calendar_hours.*
from calendar_hours, range(0, 60, 5) as each_step (minutes)
