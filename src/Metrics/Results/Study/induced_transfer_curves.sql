-- LOESS curves of induced transfer against conformance, with their 95% confidence bands, at observed conformances.
-- measure is the unit of fit, low and high: mw, or percent of the conformance. hour_ending 0 is all hours together.
-- A curve needs ten intervals and three different conformances; intervals without conformance are left out.
-- keys: area, market, measure, days, hour_ending, conformance_mw
select area, loess_curves.* from loess_curves, focus_area
