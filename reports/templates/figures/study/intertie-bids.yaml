# Arguments: kind, import or export; by, priority or price.
title: >-
  {% assign total = metrics.intertie_bid_totals | where: 'kind', kind | first %}
  {% if by == 'price' and total.economic_cleared_percent %}Of the {{ kind }} volume bid with a price,
  {{ total.economic_cleared_percent | percent: 0 }} cleared
  {% elsif by != 'price' and total.self_percent %}Of the {{ kind }} volume bid, {{ total.self_percent | percent: 0 }}
  would take any price{% endif %}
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
        TOR/ETC: "{{ kind }} 160%"
        Day-ahead self-schedule: "{{ kind }} 128%"
        High-priority self-schedule: "{{ kind }} 100%"
        Real-time self-schedule: "{{ kind }} 62%"
        Economic: "{{ kind }} 30%"
        $0 or less: "{{ kind }} 140%"
        $0 to $50: "{{ kind }} 120%"
        $50 to $100: "{{ kind }} 100%"
        $100 to $250: "{{ kind }} 78%"
        $250 to $500: "{{ kind }} 56%"
        $500 to $750: "{{ kind }} 36%"
        Over $750: "{{ kind }} 18%"
        Price unknown: unknown
    - {mark: step, y: mw, name: Cleared, color: black, where: {layer: cleared}}
