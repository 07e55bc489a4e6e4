-- explained_failures over all areas, with the number of episodes.
-- keys: scope
select
  'all areas' as scope,
  sum(columns('^(failures|explained|unexplained)$'))::bigint as '\0',
  (select count(*) from failure_episodes) as episodes
from explained_failures
