-- Each episode's length, its main cause (that of most of its explained failures; in a tie, the one with the larger
-- summed effect), and its place among the area's episodes: by energy short, then by length. worst_test is the test with
-- the episode's largest shortfall.
-- keys: area, direction, episode_start
-- works without: failure_causes
with causes as (
  select area, direction, episode_start, term
  from failure_causes
  join episode_intervals using (area, interval_start, direction)
  where main and span = 'period'
  group by area, direction, episode_start, term
  qualify row_number() over (
    partition by area, direction, episode_start order by count(*) desc, exact_sum(effect_mw), term) = 1
),
tests as (
  select
    area, direction, episode_start,
    first(worst_test order by shortfall_mw desc nulls last, interval_start) as worst_test
  from episode_intervals
  where span = 'period'
  group by area, direction, episode_start
)
select
  area,
  direction,
  episode_start,
  15 * intervals as minutes,
  worst_test,
  term,
  row_number() over (partition by area order by shortfall_mwh desc nulls last, intervals desc, episode_start, direction)
    as severity_rank,
  severity_rank <= 3 as has_close_up,
  episode_start + to_minutes(minutes) as episode_end
from failure_episodes
join tests using (area, direction, episode_start)
left join causes using (area, direction, episode_start)
