reads:
  area_failure_spans: by nothing where span = this.month and is_complete
columns:
  is_in_period: Whether the month starts within the report's period.
