columns:
  coverage_percent: The share of five-minute errors that the calibrated method covered.
  market_percent: The share of five-minute errors that the market's method covered, where the calibrated one is
    scored too.
  width_sign: 1 if the calibrated band is wider than the market's, -1 if narrower, and 0 if within 0.5%. [sign]
  width_percent: By how much the calibrated band's width differs, as a share of the market's.
  score_sign: 1 if the calibrated interval score is worse than the market's, and -1 if better. [sign]
  score_percent: By how much the calibrated interval score differs, as a share of the market's.
  least_percent: The lowest calibrated coverage of any area.
  greatest_percent: The highest calibrated coverage of any area.
counts:
  compared_areas: Areas in which both methods are scored.
  better_areas: Areas in which the calibrated method scores better.
  observations: Five-minute intervals with an RTD forecast and a requirement by all three methods.
