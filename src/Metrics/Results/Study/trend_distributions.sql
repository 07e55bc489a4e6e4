-- The focus area's net transfer and conformance in each market, its change of demand from HASP to RTD, and its import
-- capability, by month. It covers the 15 months up to the period's last day, or the period if that is longer.
-- keys: area, quantity, market, month
select *, mean_mw - stdev_mw as stdev_below_mw, mean_mw + stdev_mw as stdev_above_mw from monthly_boxes(trend_values)
