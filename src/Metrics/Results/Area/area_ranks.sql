-- Each area's place by its share of intervals with a failure in the period, from the highest. Equal shares have the
-- same place. An area with results for less than 99% of the period's intervals is not ranked.
-- keys: area
select
  area,
  failure_percent,
  rank() over (order by failure_percent desc) as failure_rank,
  count(*) over () as area_count,
  median(failure_percent) over () as median_percent
from area_headlines
where span = 'period' and not is_partial
