caption: Changes of the market's rules
empty: There are none.
query: select from_day, description from rule_changes order by from_day, description
table:
  columns:
    - {column: from_day, title: From}
    - {column: description, title: Change}
