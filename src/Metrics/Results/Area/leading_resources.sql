-- For each area and direction, the resource that was furthest below its usual capability in most episodes. Only
-- episodes whose main cause is lost ramp capability or less bid range count. A tie goes to the larger summed loss.
-- keys: area, direction
-- optional: yes
with furthest as (
  select area, direction, resource, fuel, effect_mw
  from episode_resources
  join episode_details using (area, direction, episode_start)
  where term in ('ramp', 'bid_range')
  qualify row_number() over (partition by area, direction, episode_start order by effect_mw, resource) = 1
)
select
  area,
  direction,
  resource,
  fuel,
  count(*) as led_episodes,
  sum(count(*)) over (partition by area, direction)::bigint as traced_episodes
from furthest
group by area, direction, resource, fuel
qualify row_number() over (partition by area, direction order by count(*) desc, exact_sum(effect_mw), resource) = 1
