caption: Hours that could not be rerun with imports held to RTD's
note: They are in no figure or average.
empty: Every hour was solved.
query: |
  select interval_start, reason from unrealised_cases where not solved order by interval_start
table:
  limit: 20
  columns:
    - {column: interval_start, title: Hour starting, format: datetime}
    - {column: reason, title: Reason}
