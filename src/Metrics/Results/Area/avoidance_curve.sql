-- For each shortfall among the period's failures of a final test, how many of the failures with a known shortfall that
-- much more capability would have removed.
-- keys: area, test, direction, extra_mw
select
  area, test, direction,
  round(shortfall_mw, 4) as extra_mw,
  sum(count(*)) over (partition by area, test, direction order by extra_mw)::bigint as removed,
  percent_of(removed, sum(count(*)) over (partition by area, test, direction)) as removed_percent
from final_failures
where in_period(interval_start) and shortfall_mw is not null
group by area, test, direction, extra_mw
