columns:
  before_percent: The share of compared tests that fail with the uncertainty that they used.
  after_percent: The share of compared tests that fail with the calibrated requirement.
