reads:
  trend_values: where this.span = if(quantity = 'conformance', year::varchar, month)
columns:
  span: The year for conformance, and the month for a change of demand.
  low_whisker_mw: The least value within 1.5 interquartile ranges of the box.
  high_whisker_mw: The greatest value within 1.5 interquartile ranges of the box.
