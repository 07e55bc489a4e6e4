-- The counts behind the violins of trend_distributions. Each quantity has up to about 80 bins of one width, named by
-- their centres. Empty bins are left out.
-- keys: area, quantity, market, month, bin_mw
with widths as (
  select quantity, bin_width(max(value_mw) - min(value_mw), 80) as width_mw from trend_values group by all
)
select
  area, quantity, market, month, exact(round(value_mw / width_mw) * width_mw) as bin_mw, width_mw, count(*) as intervals
from trend_values
join widths using (quantity)
group by all
