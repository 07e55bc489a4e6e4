caption: What was excluded, and why
note: >
  Times are the starts of intervals. The trends leave out the invalid failures of earlier months too. Those with a
  stated reason are listed, and results/exclusions-by-month.csv has all.
query: |
  select area, area_name, first_start, last_start, failures, reason
  from exclusions_by_month join area_labels using (area)
  where is_reported(area) and (in_period(last_start) or reason <> 'Marked invalid in the data')
  order by month desc, reason = 'Marked invalid in the data', lower(area_name), area, first_start, reason
table:
  limit: 25
  columns:
    - {column: area_name, title: Area}
    - {column: first_start, title: First}
    - {column: last_start, title: Last}
    - {column: failures, title: Failed tests}
    - {column: reason, title: Reason}
