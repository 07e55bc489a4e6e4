columns:
  first_month: The first month with data.
  lowest_mean_mw: The lowest mean of any month.
  highest_mean_mw: The highest mean of any month.
counts:
  months: Months with data.
  partial_months: Months that have data, but for less than 99% of their intervals.
