reads:
  induced_transfer_points: same
  induced_transfer_curves: none
columns:
  last_hour_ending: The last hour ending of the block of four hours. [hour]
  transfer_percent: The induced transfers as a share of the conformance, upward and downward together.
