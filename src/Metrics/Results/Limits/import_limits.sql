-- Upward failures by what set the import limit, and how often transfers were at or beyond that limit.
-- A transfer is constrained from constrained_tolerance_mw below the limit. The shares are of each market's intervals
-- with a known transfer, leaving out limits that are unknown or above the import capacity.
-- by_published_limit counts those whose limit was published, and could not be worked out from transfers.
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
