columns:
  up_change_mw: The mean upward requirement, recomputed minus used.
  down_change_mw: The mean downward requirement, recomputed minus used.
  mean_gap_mw: The mean size of the difference between the two requirements.
  median_gap_mw: The median of the intervals' gaps.
  used_percent: The share of five-minute errors that the requirement in the test covered, in intervals with both
    requirements.
  recomputed_percent: The share of five-minute errors that the recomputed requirement covered, in intervals with both
    requirements.
counts:
  intervals: Fifteen-minute intervals with both requirements.
