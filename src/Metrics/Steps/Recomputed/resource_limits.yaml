reads:
  offers: by resource, hour_start
