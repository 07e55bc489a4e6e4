-- What met the focus area's conformance: the benchmark run less the run with that conformance at zero in every
-- interval. The five changes sum to the conformance. An unsolved case has no row; rerun_cases gives its reason.
-- keys: area, market, interval_start
from conformance_changes
