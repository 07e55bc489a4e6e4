-- Upward failures whose import limit, as worked out from transfers, is more than 0.1 MW from the published one.
-- Every other table uses the one worked out.
-- keys: area, interval_start
-- needs: markets[FMM](transfer_mw, base_transfer_mw, import_limit_mw)
-- optional: yes
select area, interval_start, limit_mw, published_limit_mw, published_limit_mw - limit_mw as difference_mw
from upward_limits
where differs_from_published
