-- The share of five-minute intervals in which RTD net load minus the tested net load lay from -down_mw to up_mw.
-- The tested forecast is RSE, or ADVISORY on a trade date without one. Averages are over the same intervals.
-- keys: area, method
-- twin: load alone
select area, method, unnest(coverage_of(tallies)) from uncertainty_tallies as tallies group by area, method
