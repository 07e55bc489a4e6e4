-- Net load uncertainty in each interval, upward and downward, by each method.
-- histogram and mosaic are the market's methods. calibrated is this project's own: what 95% coverage would take.
-- An interval without a forecast, or with too few days in its sample, has no row; uncertainty_gaps counts those.
-- keys: area, interval_start, method
-- stored: no
-- twin: load alone
select area, interval_start, method, up_mw, down_mw from uncertainty_methods
