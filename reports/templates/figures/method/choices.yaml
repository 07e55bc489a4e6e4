caption: Settings of this report
empty: There are none.
query: |
  select setting, value || if(value = default_value, '', ' (default ' || default_value || ')') as value, description
  from method_choices
  where exists (from supported_results where list_contains(string_split(shown_with, ' '), name))
  order by position
table:
  columns:
    - {column: setting, title: Setting}
    - {column: value, title: Value}
    - {column: description, title: Meaning}
