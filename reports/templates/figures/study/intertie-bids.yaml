# Arguments: kind, import or export; by, priority or price.
caption: >-
  {% if by == 'price' %}Economic {{ kind }} bids by price in $/MWh{% else %}{{ kind | capitalize }} bids by
  priority{% endif %}, {{ focus.area_name }}
note: Bids are stacked in the order in which they clear.
empty: "The area had no {% if by == 'price' %}economic {% endif %}static {{ kind }} bids on these days."
empty_is_finding: true
query: |
  select if(series = 'Cleared', 'cleared', 'bid') as layer, trade_date, interval_start, series, mw
  from intertie_bid_stacks
  where kind = $kind and grouped_by = $by
  order by interval_start, layer, stack_order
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
        High-priority self-schedule: navy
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
