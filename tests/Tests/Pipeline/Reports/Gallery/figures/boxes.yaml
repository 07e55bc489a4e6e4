caption: Boxes by hour
query: |
  select h, year, round(500 * sin(h / 4)) + (year - 2024) * 90 as median, median - 100 as q1, median + 150 as q3,
    median - 400 as low, median + 380 as high, median + 40 as mean
  from range(1, 25) as hours (h), range(2024, 2026) as years (year) order by year, h
chart:
  x: {column: h, type: hour}
  y: {title: MW}
  layers:
    - {mark: box, low: low, q1: q1, median: median, q3: q3, high: high, mean: mean, series: year}
