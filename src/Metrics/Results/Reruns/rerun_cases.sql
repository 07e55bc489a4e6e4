-- Every case of the reruns without conformance: an hour of HASP, or an interval of FMM, with offers and demand.
-- A case that is not solved has its reason here, and is in no other result or average.
-- keys: area, market, interval_start
select area, market, interval_start, fault is null as solved, fault as reason
from conformance_runs_cases, focus_area
