reads:
  margin_terms:
    - by area, interval_start, test, direction
    - >
      by area, test, direction where not failed
      and pacific_clock(interval_start)::time = pacific_clock(this.interval_start)::time
columns:
  term: A term of the test's margin.
  margin_mw: What the term adds to the margin.
  usual_mw: What the term adds to the margin, on average, in passes at the failure's time of day.
  effect_mw: The term minus its usual value. Negative is towards failing.
  main: Whether this is the term with the lowest effect.
