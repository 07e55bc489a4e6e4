-- The coverage of load errors by the market's method, under the other reading of each setting that can move it.
-- keys: headline, setting, other_reading
-- readings: each
from coverage_headlines(load_uncertainty_summary)
