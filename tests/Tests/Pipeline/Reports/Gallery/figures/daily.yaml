caption: Dates, with a missing week and a lone value
query: |
  select date '2024-12-01' + d::integer as day, case when d not in (70, 72) then (d * d) % 17 / 100 end as share
  from range(92) as days (d) where d not between 30 and 36 order by d
chart:
  height: compact
  x: {column: day, type: date}
  y: {title: Share}
  layers:
    - {mark: line, y: share}
