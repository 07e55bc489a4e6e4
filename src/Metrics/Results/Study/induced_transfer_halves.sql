-- Whether larger conformance is met by transfers to the same degree. The solved intervals of each market and direction
-- are split at the median size of their conformance. Those at the median count as smaller.
-- keys: area, market, direction
with sized as (
  select
    *,
    exact(median(abs(conformance_mw)::double) over (partition by market, conformance_mw > 0)) as split_mw,
    abs(conformance_mw) > split_mw as is_larger
  from conformed_intervals
  where days = 'all'
)
select
  area,
  market,
  if(conformance_mw > 0, 'up', 'down') as direction,
  split_mw,
  how_many(not is_larger) as smaller_intervals,
  percent_of(sum(transfer_change_mw) filter (not is_larger), sum(conformance_mw) filter (not is_larger))
    as smaller_percent,
  how_many(is_larger) as larger_intervals,
  percent_of(sum(transfer_change_mw) filter (is_larger), sum(conformance_mw) filter (is_larger)) as larger_percent
from sized
group by all
