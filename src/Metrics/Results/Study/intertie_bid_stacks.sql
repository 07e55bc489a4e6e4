-- intertie_bids on the days that the study draws, stacked in the order in which they clear: all of them by priority, or
-- the economic ones by price. Every hour has every series. The series Cleared is the volume that cleared.
-- keys: area, interval_start, kind, grouped_by, series
with priorities (priority, label, place) as (
  values ('tor_etc', 'TOR/ETC', 1), ('day_ahead_self', 'Day-ahead self-schedule', 2),
    ('high_priority', 'High-priority self-schedule', 3), ('real_time_self', 'Real-time self-schedule', 4),
    ('economic', 'Economic', 5)
),
bids as (
  select
    area, interval_start, kind, grouped_by, trade_date, offered_mw, cleared_mw,
    if(grouped_by = 'price', price_band, label) as series,
    if(grouped_by = 'price', band_order * if(kind = 'export', -1, 1), place) as stack_order
  from intertie_bids
  join priorities using (priority)
  join calendar using (interval_start)
  semi join offer_days using (trade_date)
  cross join unnest(['priority', 'price']) as each_way (grouped_by)
  where grouped_by = 'priority' or priority = 'economic'
)
select
  area, interval_start, kind, grouped_by, series, trade_date, stack_order,
  whole_sum(if(bids.series is null, 0, offered_mw)) as mw
from (select distinct area, interval_start, kind, grouped_by, trade_date from bids)
join (select distinct kind, grouped_by, series, stack_order from bids) using (kind, grouped_by)
left join (select * exclude (trade_date, stack_order) from bids) as bids
  using (area, interval_start, kind, grouped_by, series)
group by all
union all
select area, interval_start, kind, grouped_by, 'Cleared', trade_date, null, whole_sum(cleared_mw) from bids group by all
