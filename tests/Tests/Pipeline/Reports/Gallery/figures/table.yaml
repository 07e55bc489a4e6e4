caption: A table with groups, an unknown and a limit
note: A note may hold `code` and refer to {% ref 'heat' %}.
query: |
  select 'Area ' || i as area_name, date '2025-01-01' + i::integer as first_day, i * 123.45 as mean_mw,
    case when i <> 3 then 100 - i / 7 end as covered_percent, i * i * 1000 - 5000 as cost, i = 2 as is_total
  from range(1, 63) as rows (i) order by i
table:
  limit: 60
  bold: is_total
  columns:
    - {column: area_name, title: Area}
    - {column: first_day, title: First day}
    - {column: mean_mw, title: Mean, unit: MW, group: Upward}
    - {column: covered_percent, title: Coverage, format: percent, group: Upward}
    - {column: cost, title: Cost, format: money, group: Settlement}
