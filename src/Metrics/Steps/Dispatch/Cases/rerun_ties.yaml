reads:
  ties:
    - same
    - by from_area, to_area where interval_start is null
  others: none
