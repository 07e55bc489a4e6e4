-- Every test whose reported and recomputed results differ.
-- keys: area, interval_start, run, test, direction
from compared_tests
where finding not in ('agreed', 'not_recomputed')
