caption: Violins by month
query: |
  select strftime(date '2024-01-01' + to_months(m), '%Y-%m') as month, market, b * 100 as mw,
    round(200 * exp(-pow(b - m + length(market), 2) / 30) + 90 * exp(-pow(b + 9, 2) / 9)) as intervals
  from range(15) as months (m), range(-20, 30) as bins (b), (values ('HASP'), ('FMM')) as names (market) order by m, market desc, b
chart:
  x: {column: month, type: month}
  y: {title: MW}
  layers:
    - {mark: violin, y: mw, count: intervals, series: market}
