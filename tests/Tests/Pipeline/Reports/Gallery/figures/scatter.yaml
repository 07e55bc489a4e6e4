caption: "{{ points | count: 'point' }} with a curve in {{ panels | count: 'panel' }}"
query: |
  select 'point' as kind, 'Panel ' || (i % $panels + 1) as panel, round(1500 * sin(i * i) + 900 * sin(i * 7.1)) as x,
    round(0.6 * x + 300 * sin(i * i * 1.7) + 300 * sin(i * 3.3)) as y, null as low, null as high, i
  from range($points) as points (i)
  union all
  select 'curve', 'Panel ' || (p + 1), k * 200, k * 120, k * 120 - 40 - k * k, k * 120 + 40 + k * k, p * 100 + k + 12
  from range(-12, 13) as knots (k), range($panels) as panels (p)
  order by kind desc, i
chart:
  x: {column: x, type: number, title: Conformance (MW)}
  y: {title: Transfer (MW)}
  panels: {column: panel}
  layers:
    - {mark: scatter, y: y, where: {kind: point}}
    - {mark: band, low: low, high: high, name: Curve, color: red, where: {kind: curve}}
    - {mark: line, y: y, name: Curve, color: red, where: {kind: curve}}
    - {mark: diagonal, name: One for one}
    - {mark: rule, x: 0}
