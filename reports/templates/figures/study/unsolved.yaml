caption: Cases that could not be solved
note: They are in no figure or average. The result file rerun-cases.csv lists each one.
empty: Every case was solved.
query: |
  select * exclude (area) from unsolved_reruns order by market_order(market), cases desc, first_start, reason
table:
  limit: 20
  columns:
    - {column: market, title: Market}
    - {column: reason, title: Reason}
    - {column: cases, title: Cases}
    - {column: first_start, title: First, format: datetime}
    - {column: last_start, title: Last, format: datetime}
