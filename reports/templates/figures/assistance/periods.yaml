caption: "Opt-in periods, {{ period.label }}"
empty: No area was opted in.
query: |
  select area, area_name, start_date, end_date, days
  from assistance_periods join area_labels using (area)
  order by lower(area_name), area, start_date
table:
  columns:
    - {column: area_name, title: Area}
    - {column: start_date, title: From}
    - {column: end_date, title: To}
    - {column: days, title: Days}
