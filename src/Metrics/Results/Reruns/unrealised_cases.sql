-- Every hour of the HASP rerun with imports held to what RTD realised, with the reason if it is not solved.
-- keys: area, interval_start
-- needs: unrealised_transfers
select area, interval_start, fault is null as solved, fault as reason
from unrealised_runs_cases, focus_area
