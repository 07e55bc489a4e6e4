-- The headlines of the reruns under the other reading of each setting that can move them.
-- keys: area, headline, setting, other_reading
-- works without: conformance_test_summary, unrealised_summary
-- readings: each
select area, lower(market) || '_transfer_change_mw' as headline, transfer_change_mw as value
from conformance_effects where days = 'all' and is_leading
union all
select area, unnest(['turned_to_pass', 'turned_to_failure']), unnest([turned_to_pass, turned_to_failure])
from conformance_test_summary where days = 'all' and direction = 'up' and is_leading
union all
select area, test || '_effect_mw', average_effect_mw
from conformance_test_summary where days = 'all' and direction = 'up' and test <> 'either'
union all
select area, 'unrealised_mw', reduction_mw from unrealised_summary where reduced > 0
