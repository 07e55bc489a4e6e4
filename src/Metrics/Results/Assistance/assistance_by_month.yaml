columns:
  added_mwh: The energy imported above the lifted limit.
  cost: The estimated charge for assistance.
  cost_thousands: The estimated charge for assistance. [$ thousand]
  is_partial: Whether less than 99% of the opted-in intervals have a result of an upward test.
  is_inexact: Whether an upward result is missing, or a credit or a bid cap that could move the cost.
counts:
  days_opted_in: Trade dates on which the area had opted in.
  failure_intervals: Fifteen-minute intervals with an upward failure on an opted-in day.
  untested_intervals: Intervals of opted-in days that lack a final upward result which the area has elsewhere.
