# Arguments: kind, import or export; by, priority or price.
caption: "{% if by == 'price' %}Economic {{ kind }} bids by price in $/MWh{% else %}{{ kind | capitalize }} bids by priority{% endif %}, {{ focus.area_name }}"
note: Bids are stacked in the order in which they clear.
empty: "The area had no {% if by == 'price' %}economic {% endif %}static {{ kind }} bids on these days."
empty_is_finding: true
query: |
  with priorities (priority, label, place) as (
    values ('tor_etc', 'TOR/ETC', 1), ('day_ahead_self', 'Day-ahead self-schedule', 2),
      ('real_time_self', 'Real-time self-schedule', 3), ('economic', 'Economic', 4)
  ),
  bids as (
    select
      trade_date, interval_start, offered_mw, cleared_mw,
      if($by = 'price', price_band, label) as series,
      if($by = 'price', band_order * if(kind = 'export', -1, 1), place) as stack_order
    from intertie_bids join priorities using (priority) join calendar using (interval_start) semi join offer_days using (trade_date)
    where kind = $kind and ($by = 'priority' or priority = 'economic')
  ),
  -- Every hour gets every series, so that all panels stack them alike.
  stacked as (
    select 'bid' as layer, trade_date, interval_start, series, stack_order, whole_sum(if(bids.series is null, 0, offered_mw)) as mw
    from (select distinct trade_date, interval_start from bids) cross join (select distinct series, stack_order from bids)
    left join bids using (trade_date, interval_start, series, stack_order)
    group by all
    union all
    select 'cleared', trade_date, interval_start, 'Cleared', null, whole_sum(cleared_mw) from bids group by all
  )
  select * exclude (stack_order) from stacked order by interval_start, layer, stack_order
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: trade_date, across: 3}
  layers:
    - mark: bar
      y: mw
      series: series
      where: {layer: bid}
      color:
        TOR/ETC: purple
        Day-ahead self-schedule: blue
        Real-time self-schedule: sky
        Economic: mint
        $0 or less: navy
        $0 to $50: blue
        $50 to $100: sky
        $100 to $250: sand
        $250 to $500: orange
        $500 to $750: red
        Over $750: purple
        Price unknown: silver
    - {mark: step, y: mw, name: Cleared, color: black, where: {layer: cleared}}
