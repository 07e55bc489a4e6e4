-- How often and how far operators adjusted load, over the intervals with a known conformance. A share of load is the
-- summed conformance over the summed load forecast, in the intervals of that sign that have a forecast.
-- keys: area, market
-- needs: markets(conformance_mw)
select
  area,
  market,
  count(*) as intervals,
  percent_of(how_many(conformance_mw > 0), count(*)) as positive_percent,
  avg(conformance_mw) filter (conformance_mw > 0) as positive_average_mw,
  percent_of(
    sum(conformance_mw) filter (conformance_mw > 0 and load_mw is not null),
    sum(load_mw) filter (conformance_mw > 0)) as positive_load_percent,
  percent_of(how_many(conformance_mw < 0), count(*)) as negative_percent,
  avg(conformance_mw) filter (conformance_mw < 0) as negative_average_mw,
  percent_of(
    sum(-conformance_mw) filter (conformance_mw < 0 and load_mw is not null),
    sum(load_mw) filter (conformance_mw < 0)) as negative_load_percent,
  avg(conformance_mw) as average_mw,
  exact(median(conformance_mw::double)) as median_mw
from market_demand
where conformance_mw is not null
group by all
