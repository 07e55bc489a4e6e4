-- Each area's worst three episodes, from an hour before to an hour after: the worst test's requirement and capability,
-- and the FMM's net imports with their limit, which is a floor after a downward failure.
-- keys: area, direction, episode_start, interval_start
-- works without: transfer_limits
with shown as (
  select
    area, direction, episode_start, worst_test as test,
    unnest(range(
      episode_start - interval 1 hour, episode_start + to_minutes(minutes + 60), interval 15 minute)) as interval_start
  from episode_details
  where has_close_up
)
select
  area, direction, episode_start, interval_start,
  margins.failed,
  requirement_mw,
  available_mw,
  fmm.transfer_mw,
  case when limit_source <> 'above_capacity' then limit_mw end as limit_mw
from shown
left join period_margins as margins using (area, interval_start, test, direction)
left join (from markets where market = 'FMM' and in_period(interval_start)) as fmm using (area, interval_start)
left join transfer_limits using (area, interval_start, direction)
where in_period(interval_start)
