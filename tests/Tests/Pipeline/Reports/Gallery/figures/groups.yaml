caption: Grouped bars with markers
query: |
  select 'High Desert Power ' || a as area_name, market, (a * 31 + length(market) * 17 + ascii(market)) % 100 - 20 as percent,
    case when market = 'FMM' then a * 3 end as target
  from range(1, $areas + 1) as areas (a), (values ('FMM'), ('RTD')) as names (market) order by a, market
chart:
  x: {column: area_name}
  y: {title: Percent}
  layers:
    - {mark: bar, y: percent, series: market, position: group, label: total}
    - {mark: point, y: target, name: Target}
    - {mark: rule, y: 90, name: Limit, dash: true}
