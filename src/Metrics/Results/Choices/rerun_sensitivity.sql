-- The headlines of the reruns under the other reading of each setting that can move them.
-- keys: area, headline, setting, other_reading
-- readings: each
select area, lower(market) || '_transfer_change_mw' as headline, transfer_change_mw as value
from conformance_effects where days = 'all' and is_leading
