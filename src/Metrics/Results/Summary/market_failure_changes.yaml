reads:
  area_failure_spans: by nothing where span in (this.span, 'period')
columns:
  span: Before, or year before.
  earlier_percent: Failed intervals as a share of the tested ones, in the earlier span.
  failure_percent: Failed intervals as a share of the tested ones, in the period and over the same areas.
  has_every_area: Whether these are all the areas that have a result in the period.
  movement: Whether the rate went up or down, or stayed about the same.
counts:
  area_count: Areas with results for 99% of both spans.
