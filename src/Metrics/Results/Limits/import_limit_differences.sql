-- Upward failures whose import limit, as worked out from transfers, is more than 0.1 MW from the published one.
-- The one worked out stands in every result. difference_mw is the published limit less that one.
-- keys: area, interval_start
-- needs: import_limit_reconciliation
select area, interval_start, limit_mw, published_limit_mw, published_limit_mw - limit_mw as difference_mw
from upward_limits
where differs_from_published
