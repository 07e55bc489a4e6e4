-- How often operators adjusted load either way, and by how much on average over all intervals. Conformance is material
-- if that is 1 MW or more.
-- keys: area, market
with sizes as (
  select area, market, sum(intervals * exact(average_absolute_mw)) / sum(intervals) as average_absolute_mw
  from conformance_profile
  group by all
)
select
  area,
  market,
  positive_percent + negative_percent as adjusted_percent,
  average_absolute_mw,
  average_absolute_mw >= 1 as is_material
from conformance
join sizes using (area, market)
