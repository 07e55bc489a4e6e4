-- The period's upward failures. is_imposed leaves out limits that are unknown or above the import capacity.
-- needs: markets[FMM](transfer_mw, base_transfer_mw) or markets[FMM](import_limit_mw)
-- stored: no
select *, is_imposed_limit(limit_source) as is_imposed
from transfer_limits
where direction = 'up' and in_period(interval_start)
