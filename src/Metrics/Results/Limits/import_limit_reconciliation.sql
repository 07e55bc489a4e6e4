-- Upward failures that have both a limit worked out from transfers and a published one, and how many of those differ
-- by more than 0.1 MW.
-- keys: scope
-- needs: markets[FMM](transfer_mw, base_transfer_mw, import_limit_mw)
-- optional: yes
select 'all areas' as scope, count(differs_from_published) as compared, how_many(differs_from_published) as differing
from upward_limits
