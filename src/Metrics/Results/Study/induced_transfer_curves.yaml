columns:
  fit: The fitted induced transfer. [MW or %]
  low: The lower end of the 95% confidence band. [MW or %]
  high: The upper end of the 95% confidence band. [MW or %]
