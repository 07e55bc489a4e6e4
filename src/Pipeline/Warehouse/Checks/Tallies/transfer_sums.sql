-- The mean sum of all areas' transfers, over those intervals of a day that have the most areas.
-- table: markets
with sums as (
  select market, interval_start, min(day) as day, count(*) as area_count, sum(transfer_mw) as net,
    sum(abs(transfer_mw)) as gross
  from changed where transfer_mw is not null group by market, interval_start
),
days as (
  select market, day, area_count, avg(abs(net)) as net_mw, avg(gross) as gross_mw,
    first(interval_start order by abs(net) desc, interval_start) as interval_start,
    first(net order by abs(net) desc, interval_start) as net
  from sums group by market, day, area_count
  qualify area_count = max(area_count) over (partition by market, day)
)
select market, days.day, area_count, net_mw, gross_mw,
  {area: area, interval_start: interval_start, value: transfer_mw, net: net} as worst
from days join changed using (market, interval_start)
where transfer_mw is not null
qualify 1 = row_number() over (partition by market, days.day order by abs(transfer_mw) desc, area)
