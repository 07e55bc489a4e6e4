caption: "{{ direction | capitalize }}ward failures, {{ period.label }} against a year before"
note: >-
  Rates are in percent of tested intervals, and changes in percentage points, worked out before rounding. Episodes
  behind a change are the fewest unbroken runs of failures without which it would be gone.
  {% assign marked = rows | where: 'is_partial', true %}{% if marked.size > 0 %}* A rate of this area is over less than
  99% of the intervals.{% endif %}
empty: "The data holds no {{ direction }}ward test."
query: |
  select area, bool_or(is_partial or year_before_is_partial is true) as is_partial,
    area_name || if(bool_or(is_partial or year_before_is_partial is true), ' *', '') as label,
    max(year_before_percent) filter (test = 'flexibility') as flexibility_before_percent,
    max(failure_percent) filter (test = 'flexibility') as flexibility_percent,
    max(change_points) filter (test = 'flexibility') as flexibility_change_points,
    max(year_before_percent) filter (test = 'capacity') as capacity_before_percent,
    max(failure_percent) filter (test = 'capacity') as capacity_percent,
    max(change_points) filter (test = 'capacity') as capacity_change_points,
    max(deciding_episodes) filter (test = 'flexibility') as flexibility_episodes,
    max(deciding_episodes) filter (test = 'capacity') as capacity_episodes
  from failure_changes join area_labels using (area)
  left join failure_change_episodes using (area, test, direction)
  where direction = $direction
  group by area, area_name order by lower(area_name), area
table:
  hide_empty: true
  columns:
    - {column: label, title: Area}
    - {column: flexibility_before_percent, title: Year before, decimals: 2, group: Flexibility test}
    - {column: flexibility_percent, title: This period, decimals: 2, group: Flexibility test}
    - {column: flexibility_change_points, title: Change, format: signed, decimals: 2, group: Flexibility test}
    - {column: flexibility_episodes, title: Episodes behind it, unknown: –, group: Flexibility test}
    - {column: capacity_before_percent, title: Year before, decimals: 2, group: Capacity test}
    - {column: capacity_percent, title: This period, decimals: 2, group: Capacity test}
    - {column: capacity_change_points, title: Change, format: signed, decimals: 2, group: Capacity test}
    - {column: capacity_episodes, title: Episodes behind it, unknown: –, group: Capacity test}
