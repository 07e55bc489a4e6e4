-- The points to which induced_transfer_curves are fitted: solved intervals that had conformance. measure is the unit of
-- induced: mw, or percent of the conformance. hour_ending 0 is all hours together.
-- keys: area, market, measure, days, hour_ending, interval_start
select area, transfer_points.* from transfer_points, focus_area
