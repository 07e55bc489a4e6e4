columns:
  price_per_mwh: The area's mean price in the benchmark run.
  price_without_conformance_per_mwh: The area's mean price in the run without conformance.
  median_price_per_mwh: The area's median price in the benchmark run.
  median_price_without_conformance_per_mwh: The area's median price in the run without conformance.
counts:
  cases: Cases, each an hour of HASP or an interval of FMM.
  solved: Cases that were solved.
  unsolved: Cases that were not solved.
  intervals: Solved intervals of both markets.
  without_tie: Solved intervals in which the area has no tie.
  relaxed: Solved intervals in which the area's power balance was relaxed.
  relaxed_elsewhere: Solved intervals in which another area's power balance was relaxed.
  near_cap: Solved intervals whose benchmark price is at least 99% of the bid cap.
  near_cap_without_conformance: Solved intervals whose price without conformance is at least 99% of the bid cap.
  hours: Hours with a solved case.
  trade_dates: Days with a solved case.
  period_hours: Hours in the period.
