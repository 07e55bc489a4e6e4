-- The failure rates that changed from a year before, and those whose change rests on a handful of episodes.
-- keys: scope
select 'all areas' as scope, count(*) as changed_rates, how_many(is_handful) as handful_rates
from failure_change_episodes
