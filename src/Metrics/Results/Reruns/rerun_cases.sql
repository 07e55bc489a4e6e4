-- Every case of the reruns: an hour of HASP, or an interval of FMM, with offers and demand. An unsolved case is in no
-- other result.
-- keys: area, market, interval_start
select area, market, interval_start, fault is null as solved, fault as reason
from conformance_runs_cases, focus_area
