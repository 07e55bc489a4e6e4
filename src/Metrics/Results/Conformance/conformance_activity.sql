-- How often operators adjusted load either way. Conformance is material if its mean size is 1 MW or more.
-- keys: area, market
-- needs: conformance
select
  area,
  market,
  percent_of(how_many(conformance_mw <> 0), count(*)) as adjusted_percent,
  sum(abs(conformance_mw)) >= count(*) as is_material
from market_demand
where conformance_mw is not null
group by all
