-- The mean requirement by the market's method in each Pacific hour of the day, summed over the areas that have one at
-- every time of day. The whole market needs less than this sum, since errors partly cancel.
-- keys: direction, hour_ending
-- twin: load alone
with complete as (
  select
    area,
    direction,
    floor(hour_of_day)::integer + 1 as hour_ending,
    if(market_method = 'mosaic', mosaic_average_mw, histogram_average_mw) as average_mw
  from uncertainty_profile, uncertainty_rules
  qualify count(average_mw) over (partition by area, direction) = 96
)
select direction, hour_ending, count(distinct area) as area_count, exact_sum(average_mw) / 4 as summed_mw
from complete
group by all
