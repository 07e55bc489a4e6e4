caption: "The intertie adder, as given and by the formula, {{ period.label }}"
note: >-
  The given adder is the one in the test's inputs, and the one that recomputed tests use. The formula draws on three
  earlier months of intertie schedules. Means are over the intervals that have a value.
empty: The data holds no intertie schedules from the earlier months that the adder is drawn from.
query: |
  select area, area_name, average_up_mw, max_up_mw, average_down_mw, max_down_mw, columns('^(given|formula)_')
  from intertie_adder join area_labels using (area)
  order by lower(area_name), area
table:
  hide_empty: true
  columns:
    - {column: area_name, title: Area}
    - {column: given_average_up_mw, title: Mean, unit: MW, decimals: 1, group: Upward as given}
    - {column: given_max_up_mw, title: Max., unit: MW, decimals: 1, group: Upward as given}
    - {column: formula_average_up_mw, title: Mean, unit: MW, decimals: 1, group: Upward by formula}
    - {column: formula_max_up_mw, title: Max., unit: MW, decimals: 1, group: Upward by formula}
    - {column: given_average_down_mw, title: Mean, unit: MW, decimals: 1, group: Downward as given}
    - {column: given_max_down_mw, title: Max., unit: MW, decimals: 1, group: Downward as given}
    - {column: formula_average_down_mw, title: Mean, unit: MW, decimals: 1, group: Downward by formula}
    - {column: formula_max_down_mw, title: Max., unit: MW, decimals: 1, group: Downward by formula}
