-- The focus area's FMM and RTD transfers against HASP's in each year, counted in square cells that are named by their
-- centres. It covers the 15 months up to the period's last day, or the period if that is longer.
-- keys: area, year, market, hasp_bin_mw, later_bin_mw
select area, year, market, hasp_bin_mw, later_bin_mw, count(*) as intervals
from transfer_cells(trend_pairs)
group by all
