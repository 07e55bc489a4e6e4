caption: A profile of the day for area {{ area }}
note: Lines are means, and bands run from the least to the greatest value.
query: |
  select q / 4 as clock, method, round(side * $area * (100 + length(method) * 9 * sin(q / 12))) as mean, side,
    mean - 30 * $area as low, mean + 40 * $area as high, side * $area * 260 as threshold
  from range(96) as quarters (q), (values ('Histogram', -1), ('Mosaic', 1)) as methods (method, side) order by method, q
chart:
  height: compact
  x: {column: clock, type: clock}
  y: {title: MW}
  layers:
    - {mark: band, low: low, high: high, series: method}
    - {mark: line, y: mean, series: method}
    - {mark: line, y: threshold, name: Threshold, dash: true, color: grey, where: {side: 1}}
