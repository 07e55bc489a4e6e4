caption: A heat table with every state
note: Shading follows the value.
query: |
  select $prefix || ' ' || a as area_name, strftime(date '2024-01-01' + to_months(m), '%Y-%m') as month,
    greatest(0, (a * 37 + m * 11) % 29 - 19) * a / 17 as percent, (a + m) % 23 = 0 as is_partial,
    case when a = 4 and m < 6 then 'not_member' when a = 7 and m = 9 then 'no_data' when percent = 0 then 'none' else 'value' end as state
  from range(1, 26) as areas (a), range(15) as months (m) order by a, m
heat: {row: area_name, column: month, value: percent, decimals: 1, unit: Percent of intervals, state: state, partial: is_partial}
