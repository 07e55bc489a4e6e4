-- How much of the period the data covers. A series is a row of data_completeness, and is incomplete below 99%.
-- The data is brief if, from its first interval to the end of its last, it spans less than 99% of the period.
-- keys: scope
select
  'all areas' as scope,
  how_many(present_percent < 99) as incomplete_series,
  min(first_start) as first_start,
  max(last_start + to_minutes(series_minutes(series))) as last_end,
  date_diff('minute', min(first_start), last_end)
    < 0.99 * (select date_diff('minute', start_at, end_at) from report_period) as is_brief
from data_completeness
