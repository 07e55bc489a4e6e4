-- Upward failures by what set the import limit, and how often transfers reached it, to within the setting
-- constrained_tolerance_mw. The shares leave out unknown transfers, unknown limits and limits above the import
-- capacity.
-- keys: area
with fifteen_minutes as (
  select
    area,
    count(interval_start) as failure_intervals,
    how_many(limit_source = 'by_base_transfer') as by_base_transfer,
    how_many(limit_source = 'by_last_transfer') as by_last_transfer,
    how_many(limit_source = 'above_capacity') as above_capacity,
    how_many(limit_source = 'unknown') as "unknown",
    percent_of(
      how_many(is_imposed and is_constrained(transfer_mw, limit_mw, choices)),
      how_many(is_imposed and transfer_mw is not null)) as fmm_constrained_percent,
    how_many(limit_source = 'by_published_limit') as by_published_limit
  from tested_areas
  left join upward_limits using (area, direction)
  cross join method_settings as choices
  where direction = 'up'
  group by area
),
five_minutes as (
  select
    area,
    percent_of(how_many(is_constrained(transfer_mw, limit_mw, choices)), count(transfer_mw))
      as rtd_constrained_percent
  from failure_five_minutes, method_settings as choices
  where is_imposed
  group by area
)
select * exclude (by_published_limit), by_published_limit
from fifteen_minutes
left join five_minutes using (area)
