reads:
  lost_ramp: where conformance_mw > 0 and lost_mw is not null
columns:
  average_conformance_mw: The mean conformance before the hour.
  average_with_conformance_mw: The mean upward ramp capability with conformance.
  average_lost_mw: The mean ramp capability lost.
  most_lost_mw: The most ramp capability lost in any hour.
  median_lost_mw: The median ramp capability lost.
counts:
  hours: Hours that start from upward conformance and have a known loss.
