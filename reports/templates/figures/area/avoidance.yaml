caption: Extra capability that would have removed a share of the failures of each test
note: >-
  Bid range for the capacity test, and ramp capability for flexibility, rounded up. Only failures of known size count.
empty: No failure has a known shortfall.
query: |
  select capitalised(test) || ', ' || direction as test_name, * exclude (area, test, direction)
  from (
    pivot (select * exclude (extra_mw) from failure_avoidance semi join requested_area using (area))
    on "percent" in (50, 75, 90, 100) using first(whole_extra_mw) as mw
  )
  order by direction desc, test desc
table:
  columns:
    - {column: test_name, title: Test}
    - {column: failures, title: Failures}
    - {column: 50_mw, title: Half, group: Extra MW to remove}
    - {column: 75_mw, title: Three quarters, group: Extra MW to remove}
    - {column: 90_mw, title: Nine tenths, group: Extra MW to remove}
    - {column: 100_mw, title: All, group: Extra MW to remove}
