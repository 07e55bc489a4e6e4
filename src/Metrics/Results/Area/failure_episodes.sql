-- Unbroken runs of intervals that fail either final (T-40) test in one direction, within the period. A value is empty
-- if it is unknown for any of the episode's intervals.
-- keys: area, direction, episode_start
select
  area,
  direction,
  episode_start,
  count(*) as intervals,
  how_many(capacity_failed) as capacity_intervals,
  how_many(flexibility_failed) as flexibility_intervals,
  whole_sum(was_warned::integer)::bigint as warned_intervals,
  case when count(shortfall_mw) = count(*) then max(shortfall_mw) end as worst_shortfall_mw,
  whole_sum(shortfall_mw) / 4 as shortfall_mwh
from episode_intervals
join episode_warnings using (area, interval_start, direction)
where span = 'period'
group by all
