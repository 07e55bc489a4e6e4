# The last month alone, in place of heat tables.
caption: "Frequency and size of {{ direction }}ward test failures, {{ rows.first.month | month }}"
note: >-
  Rates are in percent of tested intervals, and the shortfall is the average over the failures whose size is known.
  {% assign marked = rows | where: 'is_partial', true %}
  {% if marked.size > 0 %}* A rate of this area is over less than 99% of the month's intervals.{% endif %}
empty: "The data holds no {{ direction }}ward test."
query: |
  select area, area_labels.area_name || if(bool_or(is_partial), ' *', '') as label, month,
    bool_or(is_partial) as is_partial,
    any_value(failures) filter (test = 'flexibility') as flexibility_failures,
    any_value("percent") filter (test = 'flexibility') as flexibility_percent,
    any_value(failure_rates.average_shortfall_mw) filter (test = 'flexibility') as flexibility_shortfall_mw,
    any_value(failures) filter (test = 'capacity') as capacity_failures,
    any_value("percent") filter (test = 'capacity') as capacity_percent,
    any_value(failure_rates.average_shortfall_mw) filter (test = 'capacity') as capacity_shortfall_mw,
    any_value('at least') filter (test = 'flexibility' and missing_results > 0) as flexibility_is,
    any_value('at least') filter (test = 'capacity' and missing_results > 0) as capacity_is
  from failure_rates join failure_grid using (area, month, test, direction) join area_labels using (area)
  left join (select area, test, direction, missing_results from failure_changes) using (area, test, direction)
  where direction = $direction and month = (select max(month) from failure_rates)
  group by area, area_labels.area_name, month order by lower(area_labels.area_name), area
table:
  hide_empty: true
  columns:
    - {column: label, title: Area}
    - {column: flexibility_failures, title: Failures, qualifier: flexibility_is, group: Flexibility test}
    - {column: flexibility_percent, title: Rate, unit: "%", decimals: 2, group: Flexibility test}
    - {column: flexibility_shortfall_mw, title: Shortfall, unit: MW, unknown: –, group: Flexibility test}
    - {column: capacity_failures, title: Failures, qualifier: capacity_is, group: Capacity test}
    - {column: capacity_percent, title: Rate, unit: "%", decimals: 2, group: Capacity test}
    - {column: capacity_shortfall_mw, title: Shortfall, unit: MW, unknown: –, group: Capacity test}
