columns:
  has_offers: Whether the study draws the day's offers.
