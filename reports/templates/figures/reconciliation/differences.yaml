caption: Tests whose reported and recomputed results differ
note: Unexplained differences come first.
empty: No result differs.
query: |
  select area, area_name, interval_start, run, test || ', ' || direction as test_name,
    if(reported_failed, concat_ws(' ', 'fails', 'by ' || reported_shortfall_mw::decimal(18, 1) || ' MW',
      case when finding = 'invalid_failure' then '(invalid)' end), 'passes') as reported,
    if(recomputed_failed, 'fails by ' || recomputed_shortfall_mw::decimal(18, 1) || ' MW', 'passes') as recomputed
  from reconciliation_differences join area_labels using (area)
  order by finding = 'invalid_failure', interval_start, area, run, test, direction
table:
  limit: 20
  columns:
    - {column: area_name, title: Area}
    - {column: interval_start, title: Interval}
    - {column: run, title: Run}
    - {column: test_name, title: Test}
    - {column: reported, title: Reported}
    - {column: recomputed, title: Recomputed}
