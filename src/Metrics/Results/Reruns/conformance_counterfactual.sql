-- What met the focus area's conformance: the benchmark run minus the run without it. The five changes sum to the
-- conformance. An unsolved case has no row; rerun-cases gives the reason.
-- keys: area, market, interval_start
from conformance_changes
