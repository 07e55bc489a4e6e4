-- The months that each series of trend_distributions covers, and its lowest and highest monthly mean.
-- keys: area, quantity, market
select
  area,
  quantity,
  market,
  count(*) as months,
  min(month) as first_month,
  min(mean_mw) as lowest_mean_mw,
  max(mean_mw) as highest_mean_mw,
  how_many(covers_too_little(
    intervals / if(market like '%RTD', 3, 1), (month || '-01')::date, last_day((month || '-01')::date)))
    as partial_months
from trend_distributions
group by all
