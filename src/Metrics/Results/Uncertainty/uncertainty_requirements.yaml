columns:
  up_mw: The upward requirement.
  down_mw: The downward requirement, as a positive number.
