caption: "The final tests with and without conformance in the model, {{ focus.area_name }}"
note: Either counts an interval as failed if one of the two tests fails, and needs both to have been rerun.
empty: No test could be rerun.
query: |
  select
    capitalised(test) || ', ' || direction || 'ward' || if(days = 'all', '', ', no outliers') as label,
    intervals, failures_with, failures_without, turned_to_pass, turned_to_failure, average_effect_mw, median_effect_mw
  from conformance_test_summary order by days, direction desc, test = 'either', test
table:
  columns:
    - {column: label, title: Test}
    - {column: intervals, title: Intervals}
    - {column: failures_with, title: With, group: Failures}
    - {column: failures_without, title: Without, group: Failures}
    - {column: turned_to_pass, title: Pass, group: Only with conformance}
    - {column: turned_to_failure, title: Fail, group: Only with conformance}
    - {column: average_effect_mw, title: Mean, unit: MW, format: signed, unknown: –, group: Effect on the margin}
    - {column: median_effect_mw, title: Median, unit: MW, format: signed, unknown: –, group: Effect on the margin}
