-- The mean of each market's demand minus the load in the final capacity test, on the sample days.
-- keys: area, market
select
  cleared.area,
  cleared.market,
  avg(cleared.demand_mw - tested.demand_mw) as above_test_mw,
  count(distinct cleared.trade_date) filter (cleared.demand_mw - tested.demand_mw is not null) as trade_dates
from sample_day_markets as cleared
join sample_day_markets as tested
  on tested.market = 'RSE' and tested.interval_start = quarter_hour(cleared.interval_start)
where cleared.market <> 'RSE'
group by all
having above_test_mw is not null
