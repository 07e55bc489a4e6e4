caption: "Stacked bars for {{ areas | count: 'area' }}"
empty: No area failed a test.
query: |
  select $prefix || ' ' || a as area_name, a * 7 % 40 as capacity, a * 13 % 90 * 20 as flexibility, a % 5 * 30 as "both"
  from range(1, $areas + 1) as areas (a) order by a
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Intervals}
  layers:
    - {mark: bar, y: {capacity: Capacity only, flexibility: Flexibility only, both: Both tests}, label: total}
