-- The coverage of net load errors, and the failures that better coverage would bring, under the other reading of each
-- setting that can move them.
-- keys: headline, setting, other_reading
-- readings: each
-- works without: used_uncertainty_summary, calibrated_outcomes
from coverage_headlines(uncertainty_summary)
union all select 'used_coverage_percent', overall_percent from used_uncertainty_summary
union all select 'calibrated_failures', how_many(failed_after) from calibrated_outcomes having count(failed_after) > 0
