columns:
  self_percent: The share of the volume offered that was self-scheduled.
  cleared_percent: The share of the volume offered that cleared.
