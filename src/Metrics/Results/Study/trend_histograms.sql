-- The counts behind the violins of trend_distributions. Each quantity has up to about 80 bins of one width, named by
-- their centres. Empty bins are left out.
-- keys: area, quantity, market, month, bin_mw
select area, quantity, market, month, bin_mw, width_mw, count(*) as intervals
from with_bins(trend_values)
group by all
